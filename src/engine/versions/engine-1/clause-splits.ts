import { feasibility, fullStock } from '../../market/stock.js';
import { splitClause, type FindSplits, type Splits } from '../../policies/guarantees/splits.js';
import type { Setting } from '../../policies/policy.js';

/** Any bid on several units counts as a complement, and then no winner's value is split. */
export const clauseSplits: FindSplits = (_, setting) => {
  const complement = firstBundleBid(setting);
  return { complement, of: complement ? () => null : splitClause };
};

function firstBundleBid({ market, samples }: Setting): Splits['complement'] {
  const isFeasible = feasibility(market, fullStock(market));
  for (const [segment, { valuations }] of samples.entries()) {
    for (const { bids } of valuations) {
      const bid = bids.find(
        ({ bundle, value }) => value && bundle.length > 1 && isFeasible(bundle),
      );
      if (bid) return { id: market.segments[segment].id, bundle: bid.bundle };
    }
  }
  return null;
}
