import type { ValuationSpec } from './spec.js';

/** The item ids in a valuation, once for each amount or bid that names them. */
export function itemIdsIn({ bids, additive, unitDemand, xos }: ValuationSpec): string[] {
  if (bids) return bids.flatMap((bid) => bid.items);
  return (xos ?? [additive ?? unitDemand ?? {}]).flatMap((amounts) => Object.keys(amounts));
}
