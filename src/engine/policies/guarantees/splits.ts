import { reserveOf, type Bundle } from '../../market/bundle.js';
import { feasibility, fullStock } from '../../market/stock.js';
import { clauseValue, valueOf, type Valuation } from '../../market/valuation.js';
import { unfit, type Setting } from '../policy.js';
import { splitBid } from './split-bid.js';

/** In the `work` of the splits: the most that a policy spends before it refuses. */
const MOST_WORK = 30e6;

/** How a market's winners share their values out among their units. */
export interface Splits {
  /** A bid that makes a segment's bidders not XOS, if there is one. */
  complement: { id: string; bundle: Bundle } | null;
  /** A value for each unit of a bundle that has no spare ones, or null if it must stay whole. */
  of(valuation: Valuation, bundle: Bundle): number[] | null;
}

export type FindSplits = (kind: string, setting: Setting) => Splits;

/** Splits every clause, and every bid that is worth no more than its parts can support. */
export const checkedSplits: FindSplits = (kind, { market, samples, highs }) => {
  const isFeasible = feasibility(market, fullStock(market));
  let work = 0;

  function of(valuation: Valuation, bundle: Bundle): number[] | null {
    const { bids } = valuation;
    if (bundle.length < 2 || bids.length === 0) return splitClause(valuation, bundle);
    const split = splitBid(bids, { bundle, value: valueOf(valuation, bundle) }, highs);
    work += split.work;
    // Only rounding leaves a winner's unit under its reserve.
    return (
      split.values?.map((value, at) => Math.max(value, market.items[bundle[at]].reserve)) ?? null
    );
  }

  function firstComplement(): Splits['complement'] {
    for (const [segment, { valuations }] of samples.entries()) {
      for (const valuation of valuations) {
        for (const { bundle, value } of valuation.bids) {
          if (bundle.length < 2 || !isFeasible(bundle) || value <= reserveOf(market, bundle))
            continue;
          if (!of(valuation, bundle) && !hasSpare(valuation, bundle)) {
            return { id: market.segments[segment].id, bundle };
          }
          work += (valuation.bids.length * bundle.length) / 100;
          if (work > MOST_WORK) {
            throw unfit(
              kind,
              'it would take too long to check that the bids are XOS; use fewer samples',
            );
          }
        }
      }
    }
    return null;
  }

  return { complement: firstComplement(), of };
};

/** As in the clause that values the bundle. A budget shrinks every part of the clause alike. */
export function splitClause(valuation: Valuation, bundle: Bundle): number[] {
  const value = valueOf(valuation, bundle);
  if (bundle.length < 2) return bundle.map(() => value);
  const clause = valuation.clauses.find((own) => clauseValue(own, bundle) >= value)!;
  const shrink = value / clauseValue(clause, bundle);
  return bundle.map((item) => shrink * clauseValue(clause, [item]));
}

/** The prophet never gives a bundle that is worth as much without one of its units. */
function hasSpare(valuation: Valuation, bundle: Bundle): boolean {
  const value = valueOf(valuation, bundle);
  return bundle.some(
    (item, at) => item !== bundle[at - 1] && valueOf(valuation, bundle.toSpliced(at, 1)) === value,
  );
}
