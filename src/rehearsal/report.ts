import type { PolicySpec } from '../engine/market/spec.js';

/** A mean over runs. Its 95% interval is `mean ± 1.96 stderr`. */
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
  /** The best allocation in hindsight. */
  prophet: T;
}

/** Amounts are in major units. Welfare is the winners' values less the reserves of what sold. */
export interface RehearsalReport {
  /** The policy asked for, and the one that ran: they differ under `auto`. */
  policy: { spec: PolicySpec; ran: string };
  runs: number;
  currency: string | null;
  decimals: number;
  welfare: Compared<Estimate>;
  /** The prophet charges nothing, and most policies name no prices. */
  revenue: Omit<Compared<Estimate>, 'policy' | 'prophet'>;
  /** The share of the stock that sold. */
  sellThrough: Compared<Estimate>;
  segments: { id: string; winRate: Compared<number>; winRateStderr: Compared<number> }[];
  /** Posted welfare less each other figure, run by run: tighter than comparing two intervals. */
  welfareGain: Omit<Compared<Estimate>, 'posted'>;
  revenueGainOverFlatPrice: Estimate;
  /** The flat prices, a unit. */
  flatPrice: { forWelfare: number; forRevenue: number };
  /** The share of runs in which the prophet's figure is only an upper bound. */
  prophetBounded: number;
  /** Total variation between posted and policy odds on the rehearsal's bidders, for one turn. */
  oddsError: Estimate;
  /** Present when `parallelTurns` is above 1: what that costs against one turn at a time. */
  parallel?: { turns: number; welfare: Estimate; welfareKept: number; speedUp: number };
  warnings: string[];
}
