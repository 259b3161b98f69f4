/** A bundle is a list of item ids, with an id repeated for each unit. */
import { MARKET_LIMITS } from '../../src/engine/market/limits.js';
import { countUnits } from './bundle-name.js';

export function unitsOf(bundle: readonly string[], id: string): number {
  return bundle.filter((each) => each === id).length;
}

/** The bundle with that many units of one item. The items keep their order. */
export function withUnits(bundle: readonly string[], id: string, units: number): string[] {
  return [...countUnits(bundle).set(id, units)].flatMap(([each, count]) =>
    Array<string>(count).fill(each),
  );
}

export function holds(bundle: readonly string[], part: readonly string[]): boolean {
  const units = countUnits(bundle);
  return [...countUnits(part)].every(([id, count]) => count <= (units.get(id) ?? 0));
}

/** How many units of one item fit beside the bundle's other items, by the limit for one buyer. */
export function roomFor(bundle: readonly string[], id: string, maxUnits: number | null): number {
  return (maxUnits ?? MARKET_LIMITS.unitsInBundle) - (bundle.length - unitsOf(bundle, id));
}
