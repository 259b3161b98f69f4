import type { Pricer } from '../engine/pricing/pricer.js';
import type { ParallelResult } from './parallel-sale.js';
import type { Compared, Estimate, RehearsalReport } from './report.js';
import type { Takings } from './simulated-sale.js';

export interface PolicyResult {
  posted: Takings;
  policy: Takings;
  /** How many bidders were served before the stock ran out. */
  turns: number;
  oddsError?: number;
  parallel?: ParallelResult;
  warnings: string[];
}

/** One set of bidders under every way of selling. Plain data, so it can cross threads. */
export interface RunResult {
  policies: PolicyResult[];
  firstCome: Takings;
  flatForWelfare: Takings;
  flatForRevenue: Takings;
  prophet: Takings & { isBound: boolean };
}

const MOST_WARNINGS = 5;

/** The report on the policy at `index` of each result. */
export function summarise(
  { setting: { market }, policyName }: Pricer,
  flatPrices: { welfare: number; revenue: number },
  results: readonly RunResult[],
  index: number,
): RehearsalReport {
  const unit = 10 ** market.decimals;
  const stock = market.items.reduce((sum, item) => sum + item.stock, 0);
  const own = results.map(({ policies }) => policies[index]);
  const runs = results.map(({ firstCome, flatForWelfare, prophet }, at): Compared<Takings> => ({
    posted: own[at].posted,
    policy: own[at].policy,
    firstCome,
    bestFlatPrice: flatForWelfare,
    prophet,
  }));
  const compare = (figure: (takings: Takings, posted: Takings) => number): Compared<Estimate> =>
    forEachSeller((seller) => estimate(runs.map((run) => figure(run[seller], run.posted))));

  const welfare = compare((takings) => takings.welfare / unit);
  const { posted, ...welfareGain } = compare(
    (other, ours) => (ours.welfare - other.welfare) / unit,
  );
  const revenue = compare((takings) => takings.revenue / unit);
  const flatRevenues = results.map(({ flatForRevenue }) => flatForRevenue.revenue / unit);
  const parallel = own.flatMap((result) => result.parallel ?? []);
  const parallelWelfare = estimate(parallel.map((result) => result.welfare / unit));

  return {
    policy: { spec: market.policy, ran: policyName },
    runs: results.length,
    currency: market.currency,
    decimals: market.decimals,
    welfare,
    revenue: {
      posted: revenue.posted,
      firstCome: revenue.firstCome,
      bestFlatPrice: estimate(flatRevenues),
    },
    sellThrough: compare(({ units }) => (stock > 0 ? units / stock : 0)),
    segments: market.segments.map(({ id, count }, at) => {
      const rates = compare(({ winners }) => (count > 0 ? winners[at] / count : 0));
      return {
        id,
        winRate: forEachSeller((seller) => rates[seller].mean),
        winRateStderr: forEachSeller((seller) => rates[seller].stderr),
      };
    }),
    welfareGain,
    revenueGainOverFlatPrice: estimate(
      own.map((result, at) => result.posted.revenue / unit - flatRevenues[at]),
    ),
    flatPrice: { forWelfare: flatPrices.welfare / unit, forRevenue: flatPrices.revenue / unit },
    prophetBounded: meanOf(results.map(({ prophet }) => Number(prophet.isBound))),
    oddsError: estimate(own.flatMap((result) => result.oddsError ?? [])),
    ...(parallel.length > 0 && {
      parallel: {
        turns: market.parallelTurns,
        welfare: parallelWelfare,
        welfareKept: ratio(parallelWelfare.mean, welfare.posted.mean),
        speedUp: ratio(
          meanOf(own.map(({ turns }) => turns)),
          meanOf(parallel.map(({ duration }) => duration)),
        ),
      },
    }),
    warnings: [...new Set(own.flatMap(({ warnings }) => warnings))].slice(0, MOST_WARNINGS),
  };
}

function forEachSeller<T>(figure: (seller: keyof Compared<T>) => T): Compared<T> {
  return {
    posted: figure('posted'),
    policy: figure('policy'),
    firstCome: figure('firstCome'),
    bestFlatPrice: figure('bestFlatPrice'),
    prophet: figure('prophet'),
  };
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

/** One value says nothing of the spread, so its error is given as 0. */
function estimate(values: readonly number[]): Estimate {
  const mean = meanOf(values);
  const variance = meanOf(values.map((value) => (value - mean) ** 2));
  return { mean, stderr: Math.sqrt(variance / Math.max(1, values.length - 1)) };
}

function ratio(part: number, whole: number): number {
  return whole === 0 ? 1 : part / whole;
}
