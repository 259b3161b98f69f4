import { NOTHING, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import { GainCurve } from '../../planning/inputs/gain-curve.js';
import { Lottery } from '../../reduction/odds.js';
import type { Setting } from '../policy.js';

/** One unit of a market's only item. */
export const UNIT: Bundle = [0];

/** A gain clears the bar by being above it, and with `tieChance` by being on it. */
export interface Bar {
  gain: number;
  tieChance: number;
}

/** What a unit is worth to a bidder beyond its reserve. */
export function gainOf({ items }: Catalogue, valuation: Valuation): number {
  return Math.max(0, valueOf(valuation, UNIT) - items[0].reserve);
}

/** The law of each segment's gain. */
export function gainCurves({ market, samples }: Setting): GainCurve[] {
  return samples.map(({ valuations, weights }) => {
    const gains = valuations.map((valuation) => gainOf(market, valuation));
    return new GainCurve(gains.map((gain, row) => ({ gain, mass: weights[row] })));
  });
}

export function chanceToClear(curve: GainCurve, { gain, tieChance }: Bar): number {
  const chance = (1 - tieChance) * curve.massAbove(gain) + tieChance * curve.massAbove(gain - 1);
  return Math.min(1, chance);
}

/**
 * The lowest bar at which `demand`, given each segment's chance to clear it, is at most `target`.
 * It never lets through a bidder who gains nothing.
 */
export function barFor(
  curves: readonly GainCurve[],
  demand: (chances: number[]) => number,
  target: number,
): Bar {
  const isTooLow = (gain: number, tieChance: number): boolean =>
    demand(curves.map((curve) => chanceToClear(curve, { gain, tieChance }))) > target;
  const highest = curves.reduce((most, { gains }) => Math.max(most, gains[0]), 0);
  const gain = Math.floor(lastWhere((point) => isTooLow(Math.floor(point), 1), highest + 1));
  return { gain, tieChance: gain && lastWhere((tieChance) => !isTooLow(gain, tieChance), 1) };
}

/** Bisects for the last point from 0 to `most` where a test holds that fails from some point on. */
export function lastWhere(holds: (point: number) => boolean, most: number, steps = 50): number {
  let [low, high] = [0, most];
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Sells a unit, with probability `chance`, to a bidder who clears the bar. */
export function sellOver(
  catalogue: Catalogue,
  bar: Bar,
  chance: number,
): (valuation: Valuation) => Lottery<Bundle> {
  const [under, on, over] = [0, bar.tieChance, 1].map((share) =>
    Lottery.of(share * chance, UNIT, NOTHING),
  );
  return (valuation) => {
    const gain = gainOf(catalogue, valuation);
    if (gain === 0 || gain < bar.gain) return under;
    return gain > bar.gain ? over : on;
  };
}
