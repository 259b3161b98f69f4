import type { Market } from '../engine/market/market.js';
import type { SaleFormat } from '../protocol/bidder.js';
import { formatsFor } from './format-runs.js';
import type { FormatSettings } from './format-settings.js';
import type { Goal } from './play/goal.js';
import type { Takings } from './play/simulated-sale.js';
import type { TimedResult } from './play/timed-sale.js';
import type { Estimate, FormatComparison, FormatFigures, WayFigures } from './report.js';
import type { FormatsResult, RunResult } from './results.js';
import type { Estimator } from './statistics.js';

/** The formats under the policy at `index` of each result. */
export function compareFormats(
  { format: chosen, ...settings }: Required<FormatSettings>,
  market: Market,
  results: readonly RunResult[],
  index: number,
  mean: Estimator,
): FormatComparison {
  const unit = 10 ** market.decimals;
  const over = (figure: (result: FormatsResult) => number): Estimate =>
    mean(results.map(({ formats }) => formats && figure(formats)));
  const saleIn = (result: FormatsResult, format: SaleFormat): TimedResult =>
    result.policies[index][format]!;

  function amounts(takings: (result: FormatsResult, goal: Goal) => Takings): WayFigures {
    const own = (goal: Goal): Estimate => over((result) => takings(result, goal)[goal] / unit);
    const gain = (goal: Goal): Estimate =>
      over((result) => (saleIn(result, chosen)[goal] - takings(result, goal)[goal]) / unit);
    return {
      welfare: own('welfare'),
      revenue: own('revenue'),
      welfareGain: gain('welfare'),
      revenueGain: gain('revenue'),
    };
  }

  function figuresOf(format: SaleFormat): FormatFigures {
    const each = (part: 'waited' | 'lostRaces'): Estimate =>
      over((result) => saleIn(result, format)[part] / (saleIn(result, format).offered || 1));
    return {
      format,
      ...amounts((result) => saleIn(result, format)),
      wait: each('waited'),
      lostRace: each('lostRaces'),
      unserved: over((result) => saleIn(result, format).unserved / (result.bidders || 1)),
    };
  }

  return {
    chosen,
    ...settings,
    runs: results.filter(({ formats }) => formats).length,
    played: formatsFor(market).map(figuresOf),
    bestPriceList: amounts(({ bestPriceList }, goal) => bestPriceList[goal]),
  };
}
