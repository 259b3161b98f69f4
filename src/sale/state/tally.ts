import { openingBelief, type Belief, type Clock } from '../../engine/learning/belief.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { PastTurn } from '../../engine/market/situation.js';
import type { Standing } from './standing.js';

/** Running counts, so that a turn reads neither the queue nor the past. Lists are by segment. */
export interface Tally {
  /** Invitations, and places on join links, that have had no offer yet. */
  seats: number[];
  waiting: number[];
  /** Bidders who are waiting or hold an offer. */
  present: number[];
  /**
   * `present` when the auction opened, a turn last ended, or someone last joined with nobody of
   * their segment waiting. Prices plan on this, or a stream of joins would outrun the pricing.
   */
  counted: number[];
  /** Finished turns, and places in a fixed order that nobody came for. */
  served: number[];
  /** Kept only for a policy that reads it. */
  history?: PastTurn[];
  /** In a market that learns. */
  belief?: Belief;
  /** When `counted` was taken, in a market that learns and a sale that has a closing time. */
  clock?: Clock;
  /** Nobody else can join, so prices plan for those who are here and no others. */
  isComplete?: boolean;
  /** The units of each item, sold or not, once the seller has added or withdrawn any. */
  supply?: number[];
  /** In a rush: what offers are priced on, and since when. See `rush.ts`. */
  moment?: { at: number; standing: Standing };
  invitations: number;
  joins: number;
  offers: number;
  turns: number;
  /** Purchases, and how many of them are void. */
  sales: number;
  voids?: number;
  /** The queue number and rank of the bidder last given an offer. */
  serving: number | null;
  lastRank: number;
  /** The sum over finished turns. */
  turnMs: number;
  /** How many places of a fixed order are used up, and until when the next is waited for. */
  place: number;
  awaitedUntil: number | null;
  /** The places that were waited for in vain. */
  missed: number[];
  pausedAt: number | null;
  /** What the pricing has had to say. For the seller only. */
  warnings: string[];
}

export function emptyTally(catalogue: Catalogue, needsHistory: boolean): Tally {
  const none = catalogue.segments.map(() => 0);
  return {
    seats: none,
    waiting: none,
    present: none,
    counted: none,
    served: none,
    missed: none,
    invitations: 0,
    joins: 0,
    offers: 0,
    turns: 0,
    sales: 0,
    turnMs: 0,
    serving: null,
    lastRank: 0,
    place: 0,
    awaitedUntil: null,
    pausedAt: null,
    warnings: [],
    history: needsHistory ? [] : undefined,
    belief: openingBelief(catalogue),
  };
}

/** Lists are shared between copies of a tally, so they are replaced and never changed. */
export const plus = (counts: readonly number[], segment: number, change: number): number[] =>
  counts.with(segment, counts[segment] + change);

export const total = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
