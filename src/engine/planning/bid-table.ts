import { bundleKey, reserveOf, subsetsOf, type Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import { feasibility, fullStock } from '../market/stock.js';
import { clauseValue, type Clause } from '../market/valuation.js';
import { EXACT_CLAUSE_ITEMS } from '../pricing/short-clauses.js';

/** Samples as rows of alternatives: the feasible bundles that are worth their reserve. */
export interface BidTable {
  bundles: Bundle[];
  weights: Float64Array;
  /** A row's entries run from its start to the next row's. */
  rowStart: Int32Array;
  /** For each entry, an index into `bundles`, and the value less the reserve. */
  bundle: Int32Array;
  net: Float64Array;
}

/** The entries that `tabulateBids` needs at most; Infinity if a clause is too long to spell out. */
export function countBids(catalogue: Catalogue, { valuations }: Samples): number {
  let count = 0;
  for (const { bids, clauses } of valuations) {
    count += bids.length;
    for (const { items } of clauses) count += countSubsets(items.length, catalogue);
  }
  return count;
}

function countSubsets(items: number, { maxUnitsPerBidder }: Catalogue): number {
  let count = 0;
  for (let size = 1, ways = items; size <= Math.min(items, maxUnitsPerBidder ?? items); size++) {
    count += ways;
    if (size > 1 && count >= 2 ** EXACT_CLAUSE_ITEMS) return Infinity;
    ways *= (items - size) / (size + 1);
  }
  return count;
}

/** Spells each clause out as a bid on every part of it. Check `countBids` first. */
export function tabulateBids(catalogue: Catalogue, samples: Samples): BidTable {
  const isFeasible = feasibility(catalogue, fullStock(catalogue));
  const bundles: Bundle[] = [];
  const reserves: number[] = [];
  const ids = new Map<string, number>();
  const idOf = (bundle: Bundle): number => {
    const key = bundleKey(bundle);
    let id = ids.get(key);
    if (id === undefined) {
      ids.set(key, (id = bundles.push(bundle) - 1));
      reserves.push(isFeasible(bundle) ? reserveOf(catalogue, bundle) : Infinity);
    }
    return id;
  };
  const partsByItems = new Map<string, number[]>();
  const partsOf = ({ items }: Clause): number[] => {
    const key = bundleKey(items);
    const parts =
      partsByItems.get(key) ?? subsetsOf(items, catalogue.maxUnitsPerBidder ?? undefined).map(idOf);
    partsByItems.set(key, parts);
    return parts;
  };

  const rowStart = new Int32Array(samples.valuations.length + 1);
  const bundle = new Int32Array(countBids(catalogue, samples));
  const net = new Float64Array(bundle.length);
  const lastEntry: number[] = [];
  let size = 0;
  samples.valuations.forEach(({ bids, clauses, budget }, row) => {
    const add = (id: number, value: number): void => {
      const gain = value - reserves[id];
      if (value === 0 || gain < 0) return;
      if (lastEntry[id] >= rowStart[row]) {
        net[lastEntry[id]] = Math.max(net[lastEntry[id]], gain);
      } else {
        lastEntry[id] = size;
        bundle[size] = id;
        net[size++] = gain;
      }
    };
    for (const bid of bids) add(idOf(bid.bundle), bid.value);
    for (const clause of clauses) {
      for (const id of partsOf(clause)) add(id, Math.min(budget, clauseValue(clause, bundles[id])));
    }
    rowStart[row + 1] = size;
  });
  const { weights } = samples;
  return { bundles, weights, rowStart, bundle: bundle.slice(0, size), net: net.slice(0, size) };
}
