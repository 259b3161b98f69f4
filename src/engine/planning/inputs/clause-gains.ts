import type { Clause, Valuation } from '../../market/valuation.js';

/** A clause, bought greedily at given prices. */
interface Basket {
  surplus: number;
  /** For each item of the clause: the surplus without it, and with it for free. */
  without: number[];
  free: number[];
}

/**
 * What each item is worth to a bidder with clauses, who may buy the others at `prices`. That is
 * exact under a cap on units, and rough under a budget. An item that is not for sale costs Infinity.
 */
export function worthOfItems(
  { clauses, budget }: Valuation,
  prices: ArrayLike<number>,
  cap: number,
): Map<number, number> {
  const baskets = clauses
    .map((clause) => ({ clause, ...basketOf(clause, budget, prices, cap) }))
    .sort((a, b) => b.surplus - a.surplus);
  const worth = new Map<number, number>();
  for (const { clause, free } of baskets) {
    clause.items.forEach((item, at) => worth.set(item, Math.max(worth.get(item) ?? 0, free[at])));
  }
  for (const [item, free] of worth) {
    let fallback = 0;
    for (const { clause, surplus, without } of baskets) {
      if (surplus <= fallback) break;
      fallback = Math.max(fallback, without[indexIn(clause.items, item)] ?? surplus);
    }
    worth.set(item, Math.max(0, free - fallback));
  }
  return worth;
}

function basketOf(
  { items, values }: Clause,
  budget: number,
  prices: ArrayLike<number>,
  cap: number,
): Basket {
  const gains = items.map((item, at) => Math.min(values[at], budget) - prices[item]);
  const isBound = budget < Infinity || items.length > cap;
  const ranked = [...items.keys()].filter((at) => gains[at] > 0);
  if (isBound) ranked.sort((a, b) => gains[b] - gains[a]);

  const added = items.map(() => 0);
  let [surplus, spare, units, weakest, bestLeftOut] = [0, budget, 0, Infinity, 0];
  for (const at of ranked) {
    const gain = Math.min(values[at], spare) - prices[items[at]];
    if (units === cap || gain <= 0) {
      bestLeftOut = Math.max(bestLeftOut, gains[at]);
      continue;
    }
    added[at] = gain;
    surplus += gain;
    spare = Math.max(0, spare - values[at]);
    weakest = Math.min(weakest, gain);
    units++;
  }
  return {
    surplus,
    without: added.map((gain) => surplus - Math.max(0, gain - bestLeftOut)),
    free: added.map((gain, at) => {
      if (gain > 0) return surplus + prices[items[at]];
      if (prices[items[at]] === Infinity) return 0;
      const value = Math.min(values[at], budget);
      return surplus + Math.max(units < cap ? Math.min(value, spare) : 0, value - weakest);
    }),
  };
}

function indexIn(sorted: readonly number[], item: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === item ? low : -1;
}
