/** Stock is the sum of its movements. A sale keeps the running sum, and changes it only here. */
import type { Bundle } from '../../engine/market/bundle.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { Remaining } from '../../engine/market/stock.js';

/** Units of one item that come into stock or, if `change` is negative, go out of it. */
export interface Movement {
  item: number;
  change: number;
}

export function opening({ items }: Catalogue): Movement[] {
  return items.map(({ stock }, item) => ({ item, change: stock }));
}

export function selling(bundle: Bundle): Movement[] {
  return bundle.map((item) => ({ item, change: -1 }));
}

export function returning(bundle: Bundle): Movement[] {
  return bundle.map((item) => ({ item, change: 1 }));
}

export function moved(stock: Remaining, movements: readonly Movement[]): Remaining {
  if (movements.length === 0) return stock;
  const after = stock.slice();
  for (const { item, change } of movements) after[item] = (after[item] ?? 0) + change;
  if (after.every((units) => units >= 0)) return after;
  throw new RangeError('a movement would take more units than there are');
}
