import { NOTHING, sortedBundle, subsetsOf, type Bundle } from '../market/bundle.js';
import { clauseValue, valueOf, type Clause, type Valuation } from '../market/valuation.js';
import { EXACT_CLAUSE_ITEMS, ShortClauses } from './short-clauses.js';

export interface Priced {
  bundle: Bundle;
  price: number;
}

/** The index of the first option that leaves the bidder best off. */
export function bestOption(valuation: Valuation, options: readonly Priced[]): number {
  let [best, bestUtility] = [-1, -Infinity];
  options.forEach(({ bundle, price }, at) => {
    const utility = valueOf(valuation, bundle) - price;
    if (utility > bestUtility) [best, bestUtility] = [at, utility];
  });
  return best;
}

/** A price for any bundle that never falls as the bundle grows. Infinity means not for sale. */
export type PriceRule = (bundle: Bundle) => number;

/**
 * The bundles among which a bidder's favourite lies. That is exact for bids, and for clauses
 * of up to `EXACT_CLAUSE_ITEMS` items; a longer clause is searched greedily.
 */
export function candidateBundles(valuation: Valuation, price: PriceRule): Bundle[] {
  const candidates = valuation.bids.map((bid) => bid.bundle);
  for (const clause of valuation.clauses) {
    const items = clause.items.filter(
      (item, at) => clause.values[at] > 0 && price([item]) < Infinity,
    );
    if (items.length <= EXACT_CLAUSE_ITEMS) candidates.push(...subsetsOf(items));
    else candidates.push(...greedyChains(clause, valuation.budget, price));
  }
  return candidates;
}

/**
 * The smallest bundle that leaves the bidder best off, or nothing if none is worth its price.
 * With `addsUp`, the price of a bundle that is for sale is the sum of its items' prices. Bidders
 * who face the same prices may share `short`.
 */
export function favourite(
  valuation: Valuation,
  price: PriceRule,
  addsUp = false,
  short?: ShortClauses,
): Bundle {
  let best = NOTHING;
  let bestUtility = 0;
  const consider = (bundle: Bundle, value: number): void => {
    if (value <= 0 || value < bestUtility) return;
    const utility = value - price(bundle);
    if (utility < bestUtility) return;
    if (utility > bestUtility || best === NOTHING || bundle.length < best.length) {
      best = bundle;
      bestUtility = utility;
    }
  };
  for (const { bundle, value } of valuation.bids) consider(bundle, value);
  for (const clause of valuation.clauses) {
    const { budget } = valuation;
    const worthwhile = addsUp ? worthTheirPrice(clause, price) : clause;
    const isUnconstrained =
      addsUp &&
      clauseValue(clause, worthwhile.items) <= budget &&
      price(worthwhile.items) < Infinity;
    let bundles = [worthwhile.items];
    if (!isUnconstrained && worthwhile.items.length <= EXACT_CLAUSE_ITEMS) {
      bundles = [(short ??= new ShortClauses(price)).bestPart(worthwhile, budget)];
    } else if (!isUnconstrained) {
      bundles = candidateBundles({ bids: [], clauses: [worthwhile], budget }, price);
    }
    for (const bundle of bundles) consider(bundle, Math.min(budget, clauseValue(clause, bundle)));
  }
  return best;
}

function worthTheirPrice(clause: Clause, price: PriceRule): Clause {
  const items: number[] = [];
  const values: number[] = [];
  clause.items.forEach((item, at) => {
    const value = clause.values[at];
    if (value <= 0 || value < price([item])) return;
    items.push(item);
    values.push(value);
  });
  return { items, values };
}

/** Growing bundles, by each item's surplus; under a budget, also by its value for money. */
function greedyChains(clause: Clause, budget: number, price: PriceRule): Bundle[] {
  const entries = clause.items
    .map((item, at) => ({ item, value: Math.min(budget, clause.values[at]), cost: price([item]) }))
    .filter(({ value, cost }) => value > 0 && value >= cost);
  const orders = [entries.toSorted((a, b) => b.value - b.cost - (a.value - a.cost))];
  if (budget < Infinity)
    orders.push(entries.toSorted((a, b) => a.cost / a.value - b.cost / b.value));
  return orders.flatMap((order) => {
    const chain = [NOTHING];
    for (const { item } of order) {
      const larger = sortedBundle([...chain[chain.length - 1], item]);
      if (price(larger) < Infinity) chain.push(larger);
    }
    return chain.slice(1);
  });
}
