import type { PlanningDraws, Setting } from '../policy.js';

/** The bids to pack in a turn, over all its futures. */
const BUDGET_BIDS = 40_000;
const [LEAST_FUTURES, MOST_FUTURES] = [48, 320];

/**
 * Every turn plans on the same draws, so a price moves because the sale has, and not by chance.
 * With one bidder fewer to come, each future is the last turn's less one bidder.
 */
export function sharedDraws(stream: Setting['stream']): PlanningDraws {
  return {
    futures: () => ({
      count: (bids) => Math.max(LEAST_FUTURES, Math.min(MOST_FUTURES, BUDGET_BIDS / bids)),
      streamOf: (future, segment) => stream('futures', future, segment),
    }),
    clearing: () => stream('clearing'),
  };
}
