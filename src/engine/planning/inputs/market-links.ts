/** How far the samples tie the sale of one unit to the sale of another. */
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Valuation } from '../../market/valuation.js';

/** Whether the bidder decides on each item by itself: they want one unit, or their values add up. */
export function isSeparable(
  { maxUnitsPerBidder }: Catalogue,
  { bids, clauses, budget }: Valuation,
): boolean {
  if (bids.length + clauses.length > 1) return false;
  const units = clauses[0]?.items.length ?? bids[0]?.bundle.length ?? 0;
  if (units <= 1) return true;
  return clauses.length === 1 && budget === Infinity && units <= (maxUnitsPerBidder ?? units);
}

export function hasIndependentItems(catalogue: Catalogue, samples: readonly Samples[]): boolean {
  return (
    catalogue.limits.length === 0 &&
    samples.every(({ valuations }) => valuations.every((one) => isSeparable(catalogue, one)))
  );
}

/** The units in a bid, on average. A clause counts as 1, since any part of it has its value. */
export function meanBundleSize(samples: readonly Samples[]): number {
  let [units, count] = [0, 0];
  for (const { valuations, weights } of samples) {
    valuations.forEach(({ bids, clauses }, row) => {
      for (const { bundle } of bids) units += weights[row] * bundle.length;
      units += weights[row] * clauses.length;
      count += weights[row] * (bids.length + clauses.length);
    });
  }
  return Math.max(1, units / count || 0);
}
