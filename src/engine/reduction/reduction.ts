import type { Highs } from '../highs.js';
import type { Samples } from '../market/distribution.js';
import type { Stance } from '../market/spec.js';
import type { SparseValues } from '../transport/problem.js';
import type { Odds } from './odds.js';
import { postPrices } from './duals/post-prices.js';

/** All that the reduction knows of outcomes. Bundles are one kind. */
export interface OutcomeSpace<V, O> {
  /** Walking away: always allowed, worth 0, and free. */
  nothing: O;
  keyOf(outcome: O): string;
  /** A row a valuation and a column an outcome. The first outcome is `nothing`. */
  tabulate(valuations: readonly V[], outcomes: readonly O[]): SparseValues;
  /** The least that an outcome may sell for. */
  reserveOf(outcome: O): number;
}

export interface PricedOutcome<O> {
  outcome: O;
  price: number;
  /** How often the samples take it at these prices. */
  odds: number;
  /** With `tieWeight`, its place in the tie-break order. */
  tier: number;
  tieWeight: number;
}

export interface Reduced<O> {
  options: PricedOutcome<O>[];
  /** Each sample's value for each option. */
  values: SparseValues;
  /** What each sample keeps after paying for its best option. */
  utilities: Float64Array;
  /** The probability that reserves moved away from the policy's outcomes. */
  movedOdds: number;
}

export interface ReductionSettings<O> {
  /** A function asks for the optimal prices that are nearest to its own, as Lemma 6 allows. */
  stance: Stance | ((outcome: O) => number);
  /** Solves the transport with HiGHS in place of the native solver. */
  highs?: Highs;
  /** A guess at the prices. It changes the time taken, and nothing else. */
  guess?: (outcome: O) => number;
}

/** Odds below this are the rounding error of adding up weights. */
const LEAST_ODDS = 1e-12;

/**
 * One turn of the paper's Algorithms 1 and 2. Given a policy's odds, it finds the prices under
 * which the samples choose each outcome with exactly those odds, at the highest welfare that any
 * assignment with those odds can have. Outcomes with no odds are left off, which prices them out.
 */
export function reduce<V, O>(
  space: OutcomeSpace<V, O>,
  samples: Samples<V>,
  odds: Odds<O>,
  { stance, highs, guess }: ReductionSettings<O>,
): Reduced<O> {
  const nothingKey = space.keyOf(space.nothing);
  const isListed = (outcome: O): boolean =>
    odds.of(outcome) > LEAST_ODDS && space.keyOf(outcome) !== nothingKey;
  const outcomes = [space.nothing, ...odds.outcomes().filter(isListed)];
  const each = (figure: (outcome: O) => number): Float64Array =>
    Float64Array.from(outcomes, (outcome) => figure(outcome));
  const values = space.tabulate(samples.valuations, outcomes);

  const posted = postPrices({
    values,
    weights: samples.weights,
    odds: each((outcome) => odds.of(outcome)),
    reserves: each((outcome) => space.reserveOf(outcome)),
    stance: typeof stance === 'string' ? stance : each(stance),
    highs,
    hint: guess && each(guess),
  });

  return {
    options: outcomes.map((outcome, column) => ({
      outcome,
      price: posted.prices[column],
      odds: posted.odds[column],
      tier: posted.tiers[column],
      tieWeight: posted.tieWeights[column],
    })),
    values,
    utilities: posted.utilities,
    movedOdds: posted.movedOdds,
  };
}
