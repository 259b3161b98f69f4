import { InputError } from '../errors.js';
import { contains, type Bundle } from '../market/bundle.js';
import { MARKET_LIMITS } from '../market/limits.js';
import type { Valuation } from '../market/valuation.js';
import type { SparseValues } from '../transport/problem.js';

/** Each valuation's value for each bundle, at a cost that follows the entries that are not 0. */
export function tabulateBundles(
  valuations: readonly Valuation[],
  bundles: readonly Bundle[],
): SparseValues {
  const holding = columnsHolding(bundles);
  const rowStart = new Int32Array(valuations.length + 1);
  let column = new Int32Array(Math.max(2 * valuations.length, bundles.length));
  let value = new Float64Array(column.length);
  let size = 0;
  const best = new Float64Array(bundles.length);
  const sums = new Float64Array(bundles.length);

  const raise = (at: number, amount: number): void => {
    if (amount <= best[at]) return;
    if (best[at] === 0) column[size++] = at;
    best[at] = amount;
  };

  valuations.forEach(({ bids, clauses, budget }, row) => {
    if (size + bundles.length > column.length) {
      requireRoom(size, bundles.length);
      column = doubled(column, Int32Array);
      value = doubled(value, Float64Array);
    }
    for (const bid of bids) {
      for (const at of holding[bid.bundle[0]] ?? NONE) {
        if (bid.bundle.length === 1 || contains(bundles[at], bid.bundle)) raise(at, bid.value);
      }
    }
    for (const { items, values } of clauses) {
      for (let entry = 0; entry < items.length; entry++) {
        for (const at of holding[items[entry]] ?? NONE) sums[at] += values[entry];
      }
      for (const item of items) {
        for (const at of holding[item] ?? NONE) {
          raise(at, Math.min(budget, sums[at]));
          sums[at] = 0;
        }
      }
    }
    for (let entry = rowStart[row]; entry < size; entry++) {
      value[entry] = best[column[entry]];
      best[column[entry]] = 0;
    }
    rowStart[row + 1] = size;
  });

  return {
    rows: valuations.length,
    columns: bundles.length,
    rowStart,
    column: column.subarray(0, size),
    value: value.subarray(0, size),
  };
}

const NONE: number[] = [];

/** For each item, the bundles that have it. */
function columnsHolding(bundles: readonly Bundle[]): (number[] | undefined)[] {
  const items = bundles.reduce((count, bundle) => Math.max(count, (bundle.at(-1) ?? 0) + 1), 0);
  const holding = Array.from({ length: items }, (): number[] => []);
  bundles.forEach((bundle, at) => {
    for (const item of bundle) if (holding[item].at(-1) !== at) holding[item].push(at);
  });
  return holding;
}

function doubled<T extends Int32Array | Float64Array>(array: T, type: new (size: number) => T): T {
  const larger = new type(2 * array.length);
  larger.set(array);
  return larger;
}

function requireRoom(entries: number, bundles: number): void {
  if (entries <= MARKET_LIMITS.menuEntries) return;
  throw new InputError(
    'pricing.samples',
    `these samples choose ${bundles} different bundles, too many to price; use fewer samples, or set "maxUnitsPerBidder"`,
  );
}
