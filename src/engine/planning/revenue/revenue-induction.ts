import type { PriceRule } from '../../demand/demand.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { nextArrivals, type Situation } from '../../market/situation.js';
import { without, type Remaining } from '../../market/stock.js';
import { StockStates } from '../exact/stock-states.js';
import { valued } from '../inputs/valued-samples.js';
import type { MenuFor } from './turn-menu.js';

/** Menus to search, each counted as its samples' bids and so many more. It is about two seconds. */
const [BUDGET, OVERHEAD] = [300_000, 100];
/** Each is a level of recursion. */
const MOST_BIDDERS = 100;

/**
 * Backward induction on revenue, with the best menu sought in every state. It gives what later
 * turns lose by each sale, or null for a turn that has too many states.
 */
export function revenueInduction(
  catalogue: Catalogue,
  samples: readonly Samples[],
  menuFor: (segment: number) => MenuFor,
): (situation: Situation) => PriceRule | null {
  const states = new StockStates(catalogue);
  const arrivals = nextArrivals(catalogue);
  const isAffordable = (toCome: readonly number[]): boolean => {
    if (toCome.reduce((sum, count) => sum + count, 0) > MOST_BIDDERS) return false;
    const mixes = toCome.reduce((product, count) => product * (count + 1), 1);
    const work = toCome.reduce((sum, count, segment) => {
      const { hasLong, bundle } = valued(catalogue, samples[segment]);
      const turns = catalogue.order ? count : (mixes * count) / (count + 1);
      return count === 0 ? sum : sum + turns * (hasLong ? Infinity : OVERHEAD + bundle.length);
    }, 0);
    return work * states.count <= BUDGET;
  };
  if (!isAffordable(catalogue.segments.map(({ count }) => count))) return () => null;

  const known = new Map<string, number>();
  const lostBy =
    (remaining: Remaining, toCome: readonly number[]): PriceRule =>
    (bundle) =>
      Math.max(0, revenue(remaining, toCome) - revenue(without(remaining, bundle), toCome));

  function revenue(remaining: Remaining, toCome: readonly number[]): number {
    const key = `${states.indexOf(remaining)}|${toCome.join()}`;
    let mean = known.get(key);
    if (mean !== undefined) return mean;
    mean = 0;
    for (const { segment, chance } of arrivals(toCome)) {
      const after = toCome.with(segment, toCome[segment] - 1);
      const menu = menuFor(segment)(remaining, lostBy(remaining, after));
      mean += chance * (revenue(remaining, after) + menu.profit());
    }
    known.set(key, mean);
    return mean;
  }
  return ({ remaining, toCome }) => (isAffordable(toCome) ? lostBy(remaining, toCome) : null);
}
