import { contains, type Bundle } from './bundle.js';

export interface Bid {
  bundle: Bundle;
  value: number;
}

/** Adds up one unit of each of its items, which are in rising order. */
export interface Clause {
  items: readonly number[];
  values: readonly number[];
}

/**
 * What one bidder would pay for each bundle: their best bid or clause, up to the budget.
 * `unitDemand` is a bid an item and `additive` is one clause, so one list is always empty.
 */
export interface Valuation {
  bids: readonly Bid[];
  clauses: readonly Clause[];
  budget: number;
}

export function valueOf({ bids, clauses, budget }: Valuation, bundle: Bundle): number {
  let best = 0;
  for (const bid of bids) if (bid.value > best && contains(bundle, bid.bundle)) best = bid.value;
  for (const clause of clauses) best = Math.max(best, clauseValue(clause, bundle));
  return Math.min(best, budget);
}

export function clauseValue({ items, values }: Clause, bundle: Bundle): number {
  let sum = 0;
  for (let at = 0, held = 0; at < items.length && held < bundle.length;) {
    if (items[at] < bundle[held]) at++;
    else if (items[at] > bundle[held]) held++;
    else sum += values[at++];
  }
  return sum;
}

/** Every offer that a valuation makes: its bids, and each item of its clauses. */
export function offersOf({ bids, clauses, budget }: Valuation): readonly Bid[] {
  if (clauses.length === 0) return bids;
  return clauses.flatMap(({ items, values }) =>
    items.map((item, at) => ({ bundle: [item], value: Math.min(budget, values[at]) })),
  );
}
