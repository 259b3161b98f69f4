import { NOTHING, type Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import { feasibility, type Remaining } from '../market/stock.js';
import { valueOf, type Valuation } from '../market/valuation.js';
import { favourite, type PriceRule } from './demand.js';
import type { PostedRule } from './posted-rule.js';
import { ShortClauses } from './short-clauses.js';
import { isTariff, Ranking, ruleOf, type Schedule, type Tariff } from './tariff.js';

/** A rule whose costs are fit to post as they are: whole, on the step, and rising with the bundle. */
export interface AskingRule extends PostedRule {
  /** The bundle that a bidder with clauses likes strictly best, or null if that is in doubt. */
  clearChoice(valuation: Valuation): Bundle | null;
}

/**
 * Each bidder gets their favourite feasible bundle at these prices. One who is indifferent gets
 * the bundle with most `margin`, if that is given, and else a small one.
 */
export function askingRule(
  catalogue: Catalogue,
  remaining: Remaining,
  prices: Schedule,
  margin?: PriceRule,
): AskingRule {
  const isFeasible = feasibility(catalogue, remaining);
  const price = ruleOf(prices);
  const cost: PriceRule = (bundle) => (isFeasible(bundle) ? price(bundle) : Infinity);
  const nudged = margin ? nudgedBy(margin, cost) : cost;
  const short = new ShortClauses(nudged);
  let shopper: TariffShopper | undefined;
  const shop = (valuation: Valuation): Choice | null =>
    isTariff(prices) && valuation.clauses.length > 0
      ? (shopper ??= new TariffShopper(catalogue, isFeasible, prices)).choose(valuation)
      : null;
  const utility = (valuation: Valuation, bundle: Bundle): number =>
    valueOf(valuation, bundle) - nudged(bundle);

  return {
    cost,
    addsUp: false,
    decide(valuation) {
      const quick = shop(valuation);
      if (quick?.isBest) return quick.bundle;
      const searched = favourite(valuation, nudged, false, short);
      const isBeaten = quick && utility(valuation, quick.bundle) > utility(valuation, searched);
      return isBeaten ? quick.bundle : searched;
    },
    clearChoice(valuation) {
      const quick = shop(valuation);
      return quick?.isBest && !quick.isTied ? quick.bundle : null;
    },
  };
}

/** Takes off under half a minor unit, which settles ties and can change nothing else. */
function nudgedBy(margin: PriceRule, cost: PriceRule): PriceRule {
  return (bundle) => {
    const price = cost(bundle);
    if (price === Infinity) return price;
    return price - Math.log1p(Math.max(0, margin(bundle))) / 64;
  };
}

interface Choice {
  bundle: Bundle;
  /** False where a budget or a limit binds, so that some other bundle may be better. */
  isBest: boolean;
  isTied: boolean;
}

class TariffShopper {
  private readonly prices: Float64Array;
  private readonly bySize: number[] = [];
  private readonly ranking: Ranking;
  private readonly cap: number;

  constructor(
    { items, maxUnitsPerBidder }: Catalogue,
    private readonly isFeasible: (bundle: Bundle) => boolean,
    private readonly tariff: Tariff,
  ) {
    this.prices = Float64Array.from(items, (_, item) =>
      isFeasible([item]) ? tariff.units(item, 1) : Infinity,
    );
    this.ranking = new Ranking(items.length);
    this.cap = maxUnitsPerBidder ?? Infinity;
  }

  /** A tie goes to the larger bundle, whose every item the bidder values. */
  choose({ clauses, budget }: Valuation): Choice {
    const { ranking, bySize, prices } = this;
    const { gains, values } = ranking;
    const choice: Choice = { bundle: NOTHING, isBest: true, isTied: false };
    let most = 0;
    let mostWithoutBudget = 0;
    for (const clause of clauses) {
      const count = ranking.rank(clause, prices);
      let best = 0;
      for (let size = 1, gain = 0, value = 0; size <= count && size <= this.cap; size++) {
        gain += gains[size - 1];
        value += values[size - 1];
        const unbound = gain - (bySize[size] ??= this.tariff.size(size));
        const utility = unbound - Math.max(0, value - budget);
        if (unbound > mostWithoutBudget) mostWithoutBudget = unbound;
        if (utility < most) continue;
        choice.isTied = utility === most || (size < count && gains[size] === gains[size - 1]);
        if (utility > most || value - values[size - 1] < budget) best = size;
        most = utility;
      }
      if (best > 0) choice.bundle = ranking.firstOf(best);
    }
    choice.isBest = most === mostWithoutBudget && this.isFeasible(choice.bundle);
    return choice;
  }
}
