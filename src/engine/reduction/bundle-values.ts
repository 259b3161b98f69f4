import { InputError } from '../errors.js';
import { contains, type Bundle } from '../market/bundle.js';
import { MARKET_LIMITS } from '../market/limits.js';
import type { Clause, Valuation } from '../market/valuation.js';
import type { SparseValues } from '../transport/problem.js';

/** Each valuation's value for each bundle, at a cost that follows the entries that are not 0. */
export function tabulateBundles(
  valuations: readonly Valuation[],
  bundles: readonly Bundle[],
): SparseValues {
  const appraiser = new Appraiser(bundles);
  const rowStart = new Int32Array(valuations.length + 1);
  let column = new Int32Array(Math.max(2 * valuations.length, bundles.length));
  let value = new Float64Array(column.length);
  let size = 0;
  for (let row = 0; row < valuations.length; row++) {
    if (size + bundles.length > column.length) {
      requireRoom(size, bundles.length);
      // The rows so far tell how much room the rest will need.
      const likely = Math.min(MARKET_LIMITS.menuEntries, (1.05 * size * valuations.length) / row);
      const room = Math.ceil(Math.max(likely, 1.25 * size)) + bundles.length;
      column = resized(column, Int32Array, room);
      value = resized(value, Float64Array, room);
    }
    rowStart[row + 1] = size = appraiser.write(valuations[row], column, value, size);
  }
  return {
    rows: valuations.length,
    columns: bundles.length,
    rowStart,
    column: column.subarray(0, size),
    value: value.subarray(0, size),
  };
}

/** Values a list of bundles, visiting only those that share an item with the valuation. */
class Appraiser {
  private readonly holding: (number[] | undefined)[];
  private readonly signatures: Int32Array;
  /** For each bundle, the best value found and the present clause's sum. 0 between rows. */
  private readonly best: Float64Array;
  private readonly sums: Float64Array;
  private readonly summed: Int32Array;

  constructor(private readonly bundles: readonly Bundle[]) {
    this.holding = columnsHolding(bundles);
    this.signatures = Int32Array.from(bundles, signatureOf);
    this.best = new Float64Array(bundles.length);
    this.sums = new Float64Array(bundles.length);
    this.summed = new Int32Array(bundles.length + 1);
  }

  /** Writes the entries of one row from `start` on, and says where they end. */
  write(valuation: Valuation, column: Int32Array, value: Float64Array, start: number): number {
    const { bundles, holding, signatures, best, sums, summed } = this;
    let end = start;
    for (const bid of valuation.bids) {
      const wanted = signatureOf(bid.bundle);
      const columns = holding[bid.bundle[0]] ?? NONE;
      for (let i = 0; i < columns.length; i++) {
        const at = columns[i];
        if ((wanted & ~signatures[at]) !== 0 || bid.value <= best[at]) continue;
        if (bid.bundle.length > 1 && !contains(bundles[at], bid.bundle)) continue;
        if (best[at] === 0) column[end++] = at;
        best[at] = bid.value;
      }
    }
    for (const clause of valuation.clauses) {
      for (let i = 0, count = this.addUp(clause); i < count; i++) {
        const at = summed[i];
        const amount = sums[at] < valuation.budget ? sums[at] : valuation.budget;
        sums[at] = 0;
        if (amount <= best[at]) continue;
        if (best[at] === 0) column[end++] = at;
        best[at] = amount;
      }
    }
    for (let entry = start; entry < end; entry++) {
      value[entry] = best[column[entry]];
      best[column[entry]] = 0;
    }
    return end;
  }

  /** Sums a clause over each bundle. Lists in `summed` those that get above 0, and counts them. */
  private addUp({ items, values }: Clause): number {
    const { holding, sums, summed } = this;
    let count = 0;
    for (let entry = 0; entry < items.length; entry++) {
      const amount = values[entry];
      const columns = (amount > 0 && holding[items[entry]]) || NONE;
      for (let i = 0; i < columns.length; i++) {
        const at = (summed[count] = columns[i]);
        count += Number(sums[at] === 0);
        sums[at] += amount;
      }
    }
    return count;
  }
}

const NONE: number[] = [];

/** A bit for each item, shared beyond 32 items. A bundle has every bit of the bundles within it. */
function signatureOf(bundle: Bundle): number {
  let bits = 0;
  for (const item of bundle) bits |= 1 << (item & 31);
  return bits;
}

/** For each item, the bundles that have it. */
function columnsHolding(bundles: readonly Bundle[]): (number[] | undefined)[] {
  const items = bundles.reduce((count, bundle) => Math.max(count, (bundle.at(-1) ?? 0) + 1), 0);
  const holding = Array.from({ length: items }, (): number[] => []);
  bundles.forEach((bundle, at) => {
    for (const item of bundle) if (holding[item].at(-1) !== at) holding[item].push(at);
  });
  return holding;
}

/** A copy with more room. */
function resized<T extends Int32Array | Float64Array>(
  array: T,
  type: new (size: number) => T,
  size: number,
): T {
  const larger = new type(size);
  larger.set(array);
  return larger;
}

function requireRoom(entries: number, bundles: number): void {
  if (entries <= MARKET_LIMITS.menuEntries) return;
  throw new InputError(
    'segments',
    `the samples choose ${bundles} different bundles, too many to price; store fewer, draw fewer with "pricing.samples", or set "maxUnitsPerBidder"`,
  );
}
