/** What one run of a rehearsal gives. It is plain data, so it can cross threads. */
import type { OnlineBound } from '../engine/planning/online-bound.js';
import type { SaleFormat } from '../protocol/bidder.js';
import type { ParallelResult } from './play/parallel-sale.js';
import type { Takings } from './play/simulated-sale.js';
import type { TimedResult } from './play/timed-sale.js';
import type { FittedPrices } from './price-lists/best-list.js';
import type { Goal } from './play/goal.js';

export interface PolicyResult {
  /** The policy that ran. */
  ran: string;
  posted: Takings;
  policy: Takings;
  /** How many bidders were served before the stock ran out. */
  turns: number;
  oddsError?: number;
  parallel?: ParallelResult;
  warnings: string[];
}

/** A way of selling that is fitted to its goal has takings for each. */
export interface ListResults {
  bestPriceList: Record<Goal, Takings>;
  ownPriceList?: Takings;
}

export interface WhatIfResult extends ListResults {
  policies: { learning: Takings; withoutLearning: Takings }[];
}

/** One set of bidders who come over time. */
export interface FormatsResult extends Pick<ListResults, 'bestPriceList'> {
  bidders: number;
  policies: Partial<Record<SaleFormat, TimedResult>>[];
}

/** One set of bidders under every way of selling. */
export interface RunResult extends ListResults {
  fitted: FittedPrices;
  policies: PolicyResult[];
  firstCome: Takings;
  bestFlatPrice: Record<Goal, Takings>;
  prophet: Takings & { isBound: boolean };
  /** In the first run of each split. */
  onlineBound?: OnlineBound;
  /** A result for each factor. */
  whatIf?: Record<'values' | 'crowd', WhatIfResult[]>;
  formats?: FormatsResult;
}
