import type { Catalogue } from '../../market/catalogue.js';
import { roomUnder, type Remaining } from '../../market/stock.js';

/** What is left of each resource: the items, then the limits. */
export function roomOf(catalogue: Catalogue, remaining: Remaining): number[] {
  return [...remaining, ...catalogue.limits.map((limit) => roomUnder(catalogue, remaining, limit))];
}

/** An item's reserve, its own price, and the price of each limit that it falls under. */
export function itemPricesOf(
  { items, limits }: Catalogue,
  resourcePrices: ArrayLike<number>,
): Float64Array {
  const prices = Float64Array.from(items, ({ reserve }, item) => reserve + resourcePrices[item]);
  limits.forEach((limit, at) => {
    for (const item of limit.items) prices[item] += resourcePrices[items.length + at];
  });
  return prices;
}
