import { bundleKey, reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { feasibility, fullStock } from '../../market/stock.js';
import type { Clause } from '../../market/valuation.js';
import { EXACT_CLAUSE_ITEMS } from '../../demand/short-clauses.js';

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
    if (size > 1 && count >= 1 << EXACT_CLAUSE_ITEMS) return Infinity;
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
  const partsByItems = new Map<string, Part[]>();
  const partsOf = ({ items }: Clause): Part[] => {
    const key = bundleKey(items);
    const parts = partsByItems.get(key) ?? listParts(items, catalogue.maxUnitsPerBidder, idOf);
    partsByItems.set(key, parts);
    return parts;
  };

  const rowStart = new Int32Array(samples.valuations.length + 1);
  const bundle = new Int32Array(countBids(catalogue, samples));
  const net = new Float64Array(bundle.length);
  const lastEntry: number[] = [];
  let size = 0;
  const add = (row: number, id: number, value: number): void => {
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
  const sums = [0];
  samples.valuations.forEach(({ bids, clauses, budget }, row) => {
    for (const bid of bids) add(row, idOf(bid.bundle), bid.value);
    for (const clause of clauses) {
      const parts = partsOf(clause);
      for (let at = 0; at < parts.length; at++) {
        const { id, rest, last } = parts[at];
        sums[at + 1] = sums[rest] + clause.values[last];
        add(row, id, Math.min(budget, sums[at + 1]));
      }
    }
    rowStart[row + 1] = size;
  });
  const { weights } = samples;
  return { bundles, weights, rowStart, bundle: bundle.slice(0, size), net: net.slice(0, size) };
}

/** A bundle within a clause: part number `rest` (from 1; 0 is nothing) and the item at `last`. */
interface Part {
  id: number;
  rest: number;
  last: number;
}

function listParts(items: Bundle, most: number | null, idOf: (bundle: Bundle) => number): Part[] {
  const parts: Part[] = [];
  const subsets: Bundle[] = [[]];
  items.forEach((item, last) => {
    subsets.slice().forEach((subset, rest) => {
      if (subset.length === most) return;
      subsets.push([...subset, item]);
      parts.push({ id: idOf(subsets[subsets.length - 1]), rest, last });
    });
  });
  return parts;
}
