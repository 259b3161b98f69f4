/**
 * The sizes at which a market passes from one planner to the next. They decide prices, so they are
 * part of an engine's version.
 */

export const EXACT_LIMITS = {
  bids: 4_000_000,
  states: 400_000,
  /** Stock states times the bundles that samples want. */
  moves: 40_000_000,
  /** Steps of backward induction, of which a core takes a few hundred million a second. */
  stepsIfAskedFor: 3e9,
  stepsUnderAuto: 2e8,
} as const;

export const FUTURES_LIMITS = { bids: 2_000_000, bidsInAFuture: 2_000, items: 100 } as const;
