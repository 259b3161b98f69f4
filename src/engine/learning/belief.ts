/** All that a sale has learnt. It is small, plain JSON, and holds nothing that the record lacks. */
import type { Bundle } from '../market/bundle.js';
import { expectedBidders, type Catalogue } from '../market/catalogue.js';
import { isCorrection } from '../market/correction.js';
import { situationOf, type SaleSoFar, type Situation } from '../market/situation.js';
import { NO_CROWD, stillToCome, withArrivals, type Crowd } from './crowd.js';
import type { Evidence } from './evidence.js';
import { afterChoice, correctionOf, openingLevels, type Levels } from './levels.js';

export interface Belief {
  levels: Levels;
  crowd: Crowd;
}

/** Stock kept for bidders who never come is lost whole, so plans count on this many deviations fewer. */
const CAUTION = 0.3;

/** Undefined in a market that does not learn, and each function here passes that on. */
export function openingBelief(catalogue: Catalogue): Belief | undefined {
  const { learning } = catalogue;
  return learning && { levels: openingLevels(catalogue, learning), crowd: NO_CROWD };
}

export function believeArrival(
  belief: Belief | undefined,
  elapsed?: number,
  count = 1,
): Belief | undefined {
  return belief && { ...belief, crowd: withArrivals(belief.crowd, count, elapsed) };
}

/** A turn teaches nothing without `evidence`, as when it ran out. */
export interface Lesson {
  segment: number;
  bundle: Bundle;
  evidence?: Evidence;
}

export function believeChoice(
  { learning }: Catalogue,
  belief: Belief | undefined,
  { segment, bundle, evidence }: Lesson,
): Belief | undefined {
  if (!belief || !learning || !evidence) return belief;
  return { ...belief, levels: afterChoice(belief.levels, learning, evidence, segment, bundle) };
}

export interface Clock {
  /** The share of the selling period that has gone. */
  elapsed: number;
  /** The most bidders who can still come, beyond those who are here. */
  room?: number;
}

/** The situation that a menu is priced on. The belief has counted the arriving bidder already. */
export function believedSituation(
  catalogue: Catalogue,
  sale: SaleSoFar,
  belief: Belief | undefined,
  clock?: Clock,
): Situation {
  const situation = situationOf(catalogue, sale);
  if (!belief || !catalogue.learning) return situation;
  const correction = correctionOf(belief.levels, catalogue.learning);
  if (isCorrection(correction)) situation.correction = correction;
  const more = clock && crowdToCome(catalogue, belief, clock);
  if (!more) return situation;

  // A segment's share of those to come is its share of those expected and those seen, together.
  const waiting = catalogue.segments.map((_, at) => sale.waiting?.[at] ?? 0);
  const weights = catalogue.segments.map(({ count }, at) => count + sale.served[at] + waiting[at]);
  const shares = apportioned(Math.round(more.planned), weights);
  return { ...situation, toCome: shares.map((share, at) => share + waiting[at]) };
}

/** Those who have not come yet. A market with an order of its own knows who will. */
export function crowdToCome(
  catalogue: Catalogue,
  { crowd }: Belief,
  { elapsed, room = Infinity }: Clock,
): { mean: number; deviation: number; planned: number } | undefined {
  const { learning, order } = catalogue;
  if (!learning?.crowd || order) return;
  const guess = expectedBidders(catalogue);
  const { mean, deviation } = stillToCome(crowd, guess, elapsed);
  const most = Math.min(room, Math.floor(learning.maxFactor * guess));
  const planned = Math.max(0, Math.min(most, mean - CAUTION * deviation));
  return { mean: Math.min(most, mean), deviation, planned };
}

/** Whole shares that add up to `count`. */
function apportioned(count: number, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let [reach, given] = [0, 0];
  return weights.map((weight) => {
    const share = Math.round((count * (reach += weight)) / total) - given;
    given += share;
    return share;
  });
}
