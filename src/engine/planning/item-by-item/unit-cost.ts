import type { Wave } from '../inputs/arrivals-ahead.js';
import type { GainCurve } from '../inputs/gain-curve.js';

/** Deeper stock is planned as this many units and proportionally fewer bidders. */
const MOST_UNITS = 32;
/** Bidders are taken many to a step while together they would buy no more than this. */
const SALES_A_STEP = 0.1;

/**
 * Backward induction for one resource: what later bidders lose if `units` falls by one.
 * `curves` holds what a unit adds for a bidder of each segment that has a use for it.
 */
export function unitCost(
  units: number,
  waves: readonly Wave[],
  curves: ReadonlyMap<number, GainCurve>,
): number {
  const top = Math.min(units, MOST_UNITS);
  if (top === 0 || curves.size === 0) return 0;
  const welfare = new Float64Array(top + 1);
  for (let at = waves.length - 1; at >= 0; at--) {
    const curve = curves.get(waves[at].segment);
    for (let bidders = (waves[at].count * top) / units; curve && bidders > 0;) {
      const demand = curve.massAbove(welfare[top] - welfare[top - 1]);
      const step = Math.min(bidders, demand > 1 ? 1 / demand : Math.max(1, SALES_A_STEP / demand));
      for (let left = top; left > 0; left--) {
        welfare[left] += step * curve.surplusAt(welfare[left] - welfare[left - 1]);
      }
      bidders -= step;
    }
  }
  return Math.max(0, welfare[top] - welfare[top - 1]);
}
