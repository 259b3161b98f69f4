/** Sales in which the seller has guessed wrong. */
import { scaled } from '../engine/market/correction.js';
import { createRandom } from '../engine/random.js';
import type { Stage } from './plan.js';
import { drawBidders, type Bidder } from './play/bidders.js';

/** The truth, as a multiple of the guess. */
export const WHAT_IF_FACTORS = [0.5, 0.7, 1, 1.4, 2];

/** Each of these runs plays twenty more sales for each policy, so only some do. */
export const whatIfRuns = (runs: number): number =>
  Math.min(runs, Math.max(36, Math.round(runs / 20)));

/** For each factor, the bidders of one run. */
export function wrongGuesses(
  { market, truth, seed }: Stage,
  run: number,
): Record<'values' | 'crowd', Bidder[][]> {
  const usual = drawBidders(market, truth, createRandom(seed, 'bidders', run));
  const withValues = (factor: number): Bidder[] =>
    usual.map((bidder) => ({ ...bidder, valuation: scaled(bidder.valuation, () => factor) }));

  const withCrowd = (factor: number): Bidder[] => {
    const random = createRandom(seed, 'crowd', run);
    const segments = market.segments.map(({ id, count }) => ({
      id,
      count: Math.floor(count * factor + random()),
    }));
    const bidders =
      factor === 1 ? usual : drawBidders({ ...market, segments, order: null }, truth, random);
    const times = Float64Array.from(bidders, random).sort();
    return bidders.map((bidder, at) => ({ ...bidder, elapsed: times[at] }));
  };
  return { values: WHAT_IF_FACTORS.map(withValues), crowd: WHAT_IF_FACTORS.map(withCrowd) };
}
