/** Sales in which the seller has guessed wrong. */
import { expectedBidders, type Catalogue } from '../engine/market/catalogue.js';
import { scaled } from '../engine/market/correction.js';
import { mixtureOf } from '../engine/market/distribution.js';
import type { Market } from '../engine/market/market.js';
import { subsample } from '../engine/planning/inputs/subsample.js';
import type { Setting } from '../engine/policies/policy.js';
import { createRandom } from '../engine/random.js';
import type { Stage } from './plan.js';
import { arrivingEvenly, drawBidders, scaledCrowd, type Bidder } from './play/bidders.js';

/** The truth, as a multiple of the guess. */
export const WHAT_IF_FACTORS = [0.5, 0.7, 1, 1.4, 2];

/** Each run plays twenty more sales for each policy, so there are few runs, and few samples. */
const TURNS = 1_500;
const [LEAST_RUNS, MOST_RUNS] = [12, 40];
const SHARE_OF_RUNS = 1 / 25;
const MOST_SAMPLES = 600;

export function whatIfRuns(runs: number, catalogue: Catalogue): number {
  const affordable = Math.max(LEAST_RUNS, Math.min(MOST_RUNS, TURNS / expectedBidders(catalogue)));
  return Math.min(runs, Math.round(Math.max(affordable, SHARE_OF_RUNS * runs)));
}

/** The market that these sales are priced on. */
export function withFewSamples({ market, samples }: Setting): Market {
  const distributions = samples.map((all) => {
    const { valuations, weights } = subsample(all, MOST_SAMPLES);
    return mixtureOf(valuations, [...weights]);
  });
  return { ...market, distributions };
}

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
    const crowd = scaledCrowd(market, factor, random);
    return arrivingEvenly(factor === 1 ? usual : drawBidders(crowd, truth, random), random);
  };
  return { values: WHAT_IF_FACTORS.map(withValues), crowd: WHAT_IF_FACTORS.map(withCrowd) };
}
