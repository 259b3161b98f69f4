import type { PolicySpec } from '../engine/market/spec.js';
import type { SaleFormat } from '../protocol/bidder.js';

/** A mean over runs. Its 95% interval is `mean ± 1.96 stderr`, which allows for held-out splits. */
export interface Estimate {
  mean: number;
  stderr: number;
}

/** One figure under each way of selling that a rehearsal compares, on the same bidders. */
export interface Compared<T> {
  /** The reduction's menus. */
  posted: T;
  /** The policy itself, told each bidder's true values. */
  policy: T;
  /** Each bidder takes their favourite bundle, at its reserve. */
  firstCome: T;
  /** One price a unit over the reserve: the best for revenue in `revenue`, elsewhere for welfare. */
  bestFlatPrice: T;
  /** The best fixed price for each item, fitted in the same way to the samples that the menus use. */
  bestPriceList: T;
  /** The market's `priceList`, if it has one. */
  ownPriceList?: T;
  /** The best allocation in hindsight. */
  prophet: T;
}

/** The prophet charges nothing, and most policies name no prices. */
export type ComparedRevenue<T> = Omit<Compared<T>, 'policy' | 'prophet'>;

/** One sale in ten does worse than `bad`, and one in ten better than `good`. */
export interface Days {
  bad: number;
  good: number;
}

export interface WhatIfFigures {
  learning: Estimate;
  withoutLearning: Estimate;
  bestPriceList: Estimate;
  ownPriceList?: Estimate;
}

/** What comes of the same prices when the truth is `factor` times the seller's guess. */
export interface WhatIfCase {
  factor: number;
  welfare: WhatIfFigures;
  revenue: WhatIfFigures;
}

/** One way of selling to bidders who come over time. */
export interface WayFigures {
  welfare: Estimate;
  revenue: Estimate;
  /** The chosen format's figure less this one's, run by run. */
  welfareGain: Estimate;
  revenueGain: Estimate;
}

export interface FormatFigures extends WayFigures {
  format: SaleFormat;
  /** The mean wait of those who get an offer, as a share of the selling period. */
  wait: Estimate;
  /** The share of those with an offer whose first choice had just sold out. */
  lostRace: Estimate;
  /** The share of all who come that are still waiting at the closing time, with stock left. */
  unserved: Estimate;
}

/** The formats on the same bidders, whose number differs from run to run by up to `crowdSpread`. */
export interface FormatComparison {
  chosen: SaleFormat;
  /** To save time, these may be fewer than the rehearsal's. */
  runs: number;
  thinkTime: number;
  crowdSpread: number;
  /** A market with an order of its own has only the queue. */
  played: FormatFigures[];
  /** Fitted to the number of bidders expected. Nobody waits for it, or loses a race. */
  bestPriceList: WayFigures;
}

/** Amounts are in major units. Welfare is the winners' values less the reserves of what sold. */
export interface RehearsalReport {
  /** The policy asked for, and the one that ran: they differ under `auto`. */
  policy: { spec: PolicySpec; ran: string };
  runs: number;
  currency: string | null;
  decimals: number;
  welfare: Compared<Estimate>;
  revenue: ComparedRevenue<Estimate>;
  days: { welfare: Compared<Days>; revenue: ComparedRevenue<Days> };
  /** The share of the stock that sold. */
  sellThrough: Compared<Estimate>;
  segments: { id: string; winRate: Compared<number>; winRateStderr: Compared<number> }[];
  /** Posted welfare less each other figure, run by run: tighter than comparing two intervals. */
  welfareGain: Omit<Compared<Estimate>, 'posted'>;
  revenueGain: Omit<ComparedRevenue<Estimate>, 'posted'>;
  revenueGainOverFlatPrice: Estimate;
  /** The best price lists. With `holdout` they, like the flat prices, are the first split's. */
  priceList: { item: string; forWelfare: number; forRevenue: number }[];
  /** The flat prices, a unit. */
  flatPrice: { forWelfare: number; forRevenue: number };
  /** The share of runs in which the prophet's figure is only an upper bound. */
  prophetBounded: number;
  /**
   * The most welfare that any seller could expect who sees one bidder at a time. If it is not
   * exact, it is an upper bound: a relaxation's, or the prophet's welfare where that is less.
   */
  onlineBound: { welfare: number; isExact: boolean };
  /** Total variation between posted and policy odds on the rehearsal's bidders, for one turn. */
  oddsError: Estimate;
  /** Present when `parallelTurns` is above 1: what that costs against one turn at a time. */
  parallel?: { turns: number; welfare: Estimate; welfareKept: number; speedUp: number };
  /** Present if asked for. Its crowds arrive evenly, in a sale that has a closing time. */
  whatIf?: { runs: number; values: WhatIfCase[]; crowd: WhatIfCase[] };
  /** Present if a format is asked for. No other figure depends on it. */
  formats?: FormatComparison;
  warnings: string[];
}
