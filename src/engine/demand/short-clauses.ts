import type { Bundle } from '../market/bundle.js';
import type { Clause } from '../market/valuation.js';

/** A clause with at most this many items worth their price is searched in full. */
export const EXACT_CLAUSE_ITEMS = 10;
const REMEMBERED_LISTS = 16;

/** Indexed by a part of a clause, whose bits are the clause's items. */
const partValues = new Float64Array(2 ** EXACT_CLAUSE_ITEMS);

/**
 * Searches every part of short clauses under prices that do not change. Samples mostly have the
 * same items in their clauses, so the price of each part is asked for once and remembered.
 */
export class ShortClauses {
  private readonly known = new Map<string, Float64Array>();
  private last?: { items: readonly number[]; prices: Float64Array };

  constructor(private readonly price: (bundle: Bundle) => number) {}

  /** The first of the smallest parts that leave the bidder best off; nothing if all would lose. */
  bestPart({ items, values }: Clause, budget: number): Bundle {
    const prices = this.pricesOfParts(items);
    let wanted = 0;
    for (let at = 0; at < items.length; at++) {
      if (values[at] > 0 && this.priceOf(1 << at, items, prices) < Infinity) wanted |= 1 << at;
    }
    let best = 0;
    let most = 0;
    // Counts up through the parts of `wanted`, so each follows the one without its lowest bit.
    for (let part = -wanted & wanted; part > 0; part = (part - wanted) & wanted) {
      const lowest = 31 - Math.clz32(part & -part);
      const sum = (partValues[part] = partValues[part & (part - 1)] + values[lowest]);
      const value = sum < budget ? sum : budget;
      if (value < most) continue;
      const utility = value - this.priceOf(part, items, prices);
      if (utility < most) continue;
      if (utility > most || best === 0 || sizeOf(part) < sizeOf(best)) best = part;
      most = utility;
    }
    return partOf(items, best);
  }

  private priceOf(part: number, items: readonly number[], prices: Float64Array): number {
    if (Number.isNaN(prices[part])) prices[part] = this.price(partOf(items, part));
    return prices[part];
  }

  private pricesOfParts(items: readonly number[]): Float64Array {
    const { last, known } = this;
    if (last?.items.length === items.length && items.every((item, at) => item === last.items[at])) {
      return last.prices;
    }
    const key = items.join();
    const prices = known.get(key) ?? new Float64Array(2 ** items.length).fill(NaN);
    if (known.size < REMEMBERED_LISTS) known.set(key, prices);
    this.last = { items, prices };
    return prices;
  }
}

function partOf(items: readonly number[], part: number): Bundle {
  return items.filter((_, at) => part & (1 << at));
}

function sizeOf(part: number): number {
  return part === 0 ? 0 : 1 + sizeOf(part & (part - 1));
}
