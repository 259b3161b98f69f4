import type { Market } from '../engine/market/market.js';
import { compareFormats } from './format-summary.js';
import { splitOf, type RehearsalPlan, type Stage } from './plan.js';
import type { Takings } from './play/simulated-sale.js';
import type { Goal } from './play/goal.js';
import type {
  Compared,
  ComparedRevenue,
  RehearsalReport,
  WhatIfCase,
  WhatIfFigures,
} from './report.js';
import type { ListResults, PolicyResult, RunResult } from './results.js';
import { daysOf, estimate, estimateOverSplits, meanOf, type Estimator } from './statistics.js';
import { WHAT_IF_FACTORS } from './what-if.js';

const MOST_WARNINGS = 5;

/** The report on the policy at `index` of each result. */
export function summarise(
  plan: RehearsalPlan,
  { market, formats }: Stage,
  results: readonly RunResult[],
  index: number,
): RehearsalReport {
  const unit = 10 ** market.decimals;
  const stock = market.items.reduce((sum, item) => sum + item.stock, 0);
  const mean = estimatorFor(plan, market);
  const own = results.map(({ policies }) => policies[index]);
  const [{ fitted }] = results;

  const figuresOf = (goal: Goal, figure: (takings: Takings) => number): Compared<number[]> => {
    const runs = results.map((result) => sellersIn(result, result.policies[index], goal));
    return mapSellers(runs[0], (_, seller) => runs.map((run) => figure(run[seller]!)));
  };
  const gainsOver = <Sellers extends { posted: number[] }>({ posted, ...others }: Sellers) =>
    mapSellers(others, (figures) =>
      mean(posted.map((figure, run) => figure - (figures as number[])[run])),
    );
  const welfare = figuresOf('welfare', (takings) => takings.welfare / unit);
  const revenue = charging(figuresOf('revenue', (takings) => takings.revenue / unit));
  const revenueGain = gainsOver(revenue);

  return {
    policy: { spec: market.policy, ran: own[0].ran },
    runs: results.length,
    currency: market.currency,
    decimals: market.decimals,
    welfare: mapSellers(welfare, mean),
    revenue: mapSellers(revenue, mean),
    days: { welfare: mapSellers(welfare, daysOf), revenue: mapSellers(revenue, daysOf) },
    sellThrough: mapSellers(
      figuresOf('welfare', ({ units }) => (stock > 0 ? units / stock : 0)),
      mean,
    ),
    segments: market.segments.map(({ id, count }, at) => {
      const rates = mapSellers(
        figuresOf('welfare', ({ winners }) => (count > 0 ? winners[at] / count : 0)),
        mean,
      );
      return {
        id,
        winRate: mapSellers(rates, (rate) => rate.mean),
        winRateStderr: mapSellers(rates, (rate) => rate.stderr),
      };
    }),
    welfareGain: gainsOver(welfare),
    revenueGain,
    revenueGainOverFlatPrice: revenueGain.bestFlatPrice,
    priceList: market.items.map(({ id }, at) => ({
      item: id,
      forWelfare: fitted.list.welfare[at] / unit,
      forRevenue: fitted.list.revenue[at] / unit,
    })),
    flatPrice: { forWelfare: fitted.flat.welfare / unit, forRevenue: fitted.flat.revenue / unit },
    prophetBounded: meanOf(results.map(({ prophet }) => Number(prophet.isBound))),
    onlineBound: onlineBoundOf(results, unit),
    oddsError: mean(own.map(({ oddsError }) => oddsError)),
    ...(market.parallelTurns > 1 && { parallel: parallelOf(market, own, mean) }),
    ...(plan.whatIf && { whatIf: whatIfOf(results, index, unit, mean) }),
    ...(formats && { formats: compareFormats(formats, market, results, index, mean) }),
    warnings: [...new Set(own.flatMap(({ warnings }) => warnings))].slice(0, MOST_WARNINGS),
  };
}

function onlineBoundOf(
  results: readonly RunResult[],
  unit: number,
): RehearsalReport['onlineBound'] {
  const bounds = results.flatMap(({ onlineBound }) => onlineBound ?? []);
  const isExact = bounds.every((bound) => bound.isExact);
  const prophet = isExact ? Infinity : meanOf(results.map((result) => result.prophet.welfare));
  return {
    welfare: Math.min(prophet, meanOf(bounds.map(({ welfare }) => welfare))) / unit,
    isExact,
  };
}

/** Only stored samples are split. */
function estimatorFor(plan: RehearsalPlan, { distributions }: Market): Estimator {
  const { holdout } = plan;
  if (holdout === undefined || !distributions.some(({ stored }) => stored)) return estimate;
  return (figures) => estimateOverSplits(figures, (run) => splitOf(plan, run), holdout);
}

function sellersIn(
  result: RunResult,
  { posted, policy }: PolicyResult,
  goal: Goal,
): Compared<Takings> {
  const { firstCome, bestFlatPrice, prophet } = result;
  return {
    posted,
    policy,
    firstCome,
    bestFlatPrice: bestFlatPrice[goal],
    ...listsIn(result, goal),
    prophet,
  };
}

function listsIn(
  { bestPriceList, ownPriceList }: ListResults,
  goal: Goal,
): Pick<Compared<Takings>, keyof ListResults> {
  return { bestPriceList: bestPriceList[goal], ...(ownPriceList && { ownPriceList }) };
}

const charging = <T>({ policy, prophet, ...sellers }: Compared<T>): ComparedRevenue<T> => sellers;

function mapSellers<Sellers extends object, T>(
  sellers: Sellers,
  change: (figure: NonNullable<Sellers[keyof Sellers]>, seller: keyof Sellers) => T,
): { [Seller in keyof Sellers]: T } {
  const entries = Object.entries(sellers).map(([seller, figure]) => [
    seller,
    change(figure, seller as keyof Sellers),
  ]);
  return Object.fromEntries(entries);
}

function parallelOf(
  market: Market,
  own: readonly PolicyResult[],
  mean: Estimator,
): RehearsalReport['parallel'] {
  const parallel = own.flatMap((result) => result.parallel ?? []);
  const ratio = (parts: number[], wholes: number[]): number =>
    meanOf(wholes) === 0 ? 1 : meanOf(parts) / meanOf(wholes);
  const welfare = parallel.map((result) => result.welfare);
  return {
    turns: market.parallelTurns,
    welfare: mean(welfare.map((amount) => amount / 10 ** market.decimals)),
    welfareKept: ratio(
      welfare,
      own.map(({ posted }) => posted.welfare),
    ),
    speedUp: ratio(
      own.map(({ turns }) => turns),
      parallel.map(({ duration }) => duration),
    ),
  };
}

function whatIfOf(
  results: readonly RunResult[],
  index: number,
  unit: number,
  mean: Estimator,
): RehearsalReport['whatIf'] {
  const casesOf = (guess: 'values' | 'crowd'): WhatIfCase[] =>
    WHAT_IF_FACTORS.map((factor, at) => {
      const figures = (goal: Goal): WhatIfFigures => {
        const runs = results.map(({ whatIf }) => {
          const result = whatIf?.[guess][at];
          return result && { ...result.policies[index], ...listsIn(result, goal) };
        });
        return mapSellers(runs[0]!, (_, seller) =>
          mean(runs.map((run) => run && run[seller]![goal] / unit)),
        );
      };
      return { factor, welfare: figures('welfare'), revenue: figures('revenue') };
    });
  const runs = results.filter(({ whatIf }) => whatIf).length;
  return { runs, values: casesOf('values'), crowd: casesOf('crowd') };
}
