import { bundleKey, idsOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { feasibility, fullStock } from '../../market/stock.js';
import { offersOf, type Valuation } from '../../market/valuation.js';
import { unfit, type Setting } from '../policy.js';

/** A bundle as a refusal names it. */
export function nameOf(catalogue: Catalogue, bundle: Bundle): string {
  return `"${idsOf(catalogue, bundle).join('+')}"`;
}

export function requireOneItem(kind: string, { items }: Catalogue): void {
  if (items.length > 1) throw unfit(kind, `it sells one item, and the market has ${items.length}`);
}

export function requireSingleUnits(kind: string, { items }: Catalogue): void {
  const deep = items.find(({ stock }) => stock > 1);
  if (deep) throw unfit(kind, `it needs a stock of 1, and "${deep.id}" has ${deep.stock}`);
}

export function requireNoLimits(kind: string, { items, limits }: Catalogue): void {
  const binding = limits.findIndex(
    (limit) => limit.items.reduce((sum, item) => sum + items[item].stock, 0) > limit.max,
  );
  if (binding >= 0) throw unfit(kind, `its guarantee does not hold under limits[${binding}]`);
}

export function requireRandomOrder(kind: string, { order }: Catalogue): void {
  if (new Set(order).size <= 1) return;
  throw unfit(kind, 'it needs bidders to come in random order, and the market fixes "order"');
}

/** For each segment, the feasible bundles that its samples want. None may be over `units` long. */
export function wantedBundles(
  kind: string,
  { market, samples }: Setting,
  units: 1 | 2,
): Bundle[][] {
  const needs = `each bidder must want ${units === 1 ? 'one unit' : 'one item or one pair'}`;
  const isFeasible = feasibility(market, fullStock(market));
  return samples.map(({ valuations }, segment) => {
    const refusal = (fault: string) =>
      unfit(kind, `${needs}, and segment "${market.segments[segment].id}" ${fault}`);
    const wanted = new Map<string, Bundle>();
    for (const valuation of valuations) {
      for (const bundle of partsOf(valuation).filter(isFeasible)) {
        if (bundle.length > units) throw refusal(`bids on ${nameOf(market, bundle)}`);
        wanted.set(bundleKey(bundle), bundle);
      }
      const addsUp = valuation.clauses.some(({ values }) => values.filter(Boolean).length > 1);
      if (addsUp && market.maxUnitsPerBidder !== 1) throw refusal('adds up several items');
    }
    return [...wanted.values()];
  });
}

/** The bundles that a valuation bids on, and the single items that its clauses value. */
export function partsOf(valuation: Valuation): Bundle[] {
  const parts: Bundle[] = [];
  for (const { bundle, value } of offersOf(valuation)) if (value > 0) parts.push(bundle);
  return parts;
}
