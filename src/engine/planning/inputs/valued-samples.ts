import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Valuation } from '../../market/valuation.js';
import { countBids, tabulateBids, type BidTable } from './bid-table.js';

/** A segment's samples, valued once for every turn of a sale. */
export interface ValuedSamples extends BidTable {
  valuations: readonly Valuation[];
  /** For each of the bundles. */
  reserves: Float64Array;
  /** 1 for a row whose clauses have too many parts to list. It has no entries. */
  isLong: Uint8Array;
  hasLong: boolean;
}

/** The parts of one row's clauses, and of all rows', that are worth listing. */
const [MOST_PARTS, MOST_PARTS_IN_ALL] = [64, 2_000_000];

export const NO_BIDS: Valuation = { bids: [], clauses: [], budget: Infinity };

const known = new WeakMap<Samples, { items: Catalogue['items']; table: ValuedSamples }>();

export function valued(catalogue: Catalogue, samples: Samples): ValuedSamples {
  const kept = known.get(samples);
  if (kept?.items === catalogue.items) return kept.table;
  const { valuations, weights } = samples;
  const most = Math.min(MOST_PARTS, MOST_PARTS_IN_ALL / valuations.length);
  const isLong = new Uint8Array(valuations.length);
  const short = valuations.map((valuation, row) => {
    if (valuation.clauses.length === 0) return valuation;
    if (countBids(catalogue, { valuations: [valuation], weights }) <= most) return valuation;
    isLong[row] = 1;
    return NO_BIDS;
  });
  const bids = tabulateBids(catalogue, { valuations: short, weights });
  const reserves = Float64Array.from(bids.bundles, (bundle) => reserveOf(catalogue, bundle));
  const table = { ...bids, valuations, reserves, isLong, hasLong: isLong.includes(1) };
  known.set(samples, { items: catalogue.items, table });
  return table;
}
