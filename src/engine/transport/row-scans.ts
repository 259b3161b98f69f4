import { KERNELS_BASE64 } from './kernels.js';
import type { Problem } from './problem.js';

/** The functions of scripts/kernels/row-scans.ts. Every argument is a count or a pointer. */
type Kernels = Record<
  'firstBadAmount' | 'bestUtilities' | 'contenders',
  (...numbers: number[]) => number
> & { memory: { buffer: ArrayBuffer; grow(pages: number): void } };

// Node and browsers all have it, but only the DOM's type library declares it.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

/** Values are copied in by batches that fit the processor's cache, so no matrix is held twice. */
const BATCH_ENTRIES = 4_096;
const PAGE_BYTES = 65_536;

/** The kernels, and their memory laid out for problems of up to `columns` columns. */
class Workspace {
  readonly values: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly utilities: Float64Array;
  readonly bounds: Int32Array;
  readonly columns: Int32Array;
  readonly places: Int32Array;
  readonly kernels: Kernels;

  constructor(readonly size: number) {
    const bytes = Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0));
    this.kernels = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    const { memory } = this.kernels;
    const slot = 8 * size + 64;
    memory.grow(Math.ceil((7 * slot) / PAGE_BYTES));
    const { buffer } = memory;
    this.values = new Float64Array(buffer, 0, size);
    this.low = new Float64Array(buffer, slot, size);
    this.high = new Float64Array(buffer, 2 * slot, size);
    this.utilities = new Float64Array(buffer, 3 * slot, size);
    this.bounds = new Int32Array(buffer, 4 * slot, size + 1);
    this.columns = new Int32Array(buffer, 5 * slot, size);
    this.places = new Int32Array(buffer, 6 * slot, 2 * size + 1);
  }

  /** Copies in as many rows as fit, from row `first` on, and counts them. */
  load(problem: Problem, first: number): number {
    const { start, end } = problem;
    const { bounds, size } = this;
    const most = Math.min(size, start.length - first);
    let [rows, filled, run] = [0, 0, 0];
    for (; rows < most; rows++) {
      const row = first + rows;
      if (filled + end[row] - start[row] > size) break;
      if (rows > 0 && start[row] !== end[row - 1]) {
        this.copy(problem, start[first + run], end[row - 1], bounds[run]);
        run = rows;
      }
      bounds[rows + 1] = filled += end[row] - start[row];
    }
    this.copy(problem, start[first + run], end[first + rows - 1], bounds[run]);
    return rows;
  }

  /** The arguments that describe a loaded batch to a kernel. */
  batch({ column }: Problem, rows: number): number[] {
    const columns = column ? this.columns.byteOffset : 0;
    return [rows, this.bounds.byteOffset, this.values.byteOffset, columns];
  }

  private copy({ value, column }: Problem, from: number, to: number, at: number): void {
    const { values, columns } = this;
    // A view costs about as much as copying this many entries one by one.
    if (to - from > 48) {
      values.set(value.subarray(from, to), at);
      if (column) columns.set(column.subarray(from, to), at);
      return;
    }
    for (let entry = from; entry < to; entry++) values[at + entry - from] = value[entry];
    if (!column) return;
    for (let entry = from; entry < to; entry++) columns[at + entry - from] = column[entry];
  }
}

let workspace: Workspace | undefined;

/** Scans are synchronous and never nest, so a thread needs only one. */
function workspaceFor(columns: number): Workspace {
  if (workspace && workspace.size >= columns) return workspace;
  return (workspace = new Workspace(Math.max(BATCH_ENTRIES, 2 * columns)));
}

/** The index of the first value that is not a whole number from 0 to `most`, or -1. */
export function firstBadAmount(amounts: Float64Array, most: number): number {
  const { kernels, values, size } = workspaceFor(0);
  for (let from = 0; from < amounts.length; from += size) {
    const batch = amounts.subarray(from, from + size);
    values.set(batch);
    const bad = kernels.firstBadAmount(values.byteOffset, batch.length, most);
    if (bad >= 0) return from + bad;
  }
  return -1;
}

/** Gives `visit`, batch by batch, the most that each row can gain at these prices. */
export function scanUtilities(
  problem: Problem,
  prices: Float64Array,
  visit: (first: number, utilities: Float64Array) => void,
): void {
  const space = workspaceFor(prices.length);
  const { kernels, low, utilities } = space;
  low.set(prices);
  for (let first = 0; first < problem.start.length;) {
    const rows = space.load(problem, first);
    kernels.bestUtilities(...space.batch(problem, rows), low.byteOffset, utilities.byteOffset);
    visit(first, utilities.subarray(0, rows));
    first += rows;
  }
}

/**
 * Gives `visit`, batch by batch, the entries that can be best while each price is strictly within
 * its radius. `places` has for each row a count, and then that many places within the row.
 */
export function scanContenders(
  problem: Problem,
  prices: Float64Array,
  radii: Float64Array,
  visit: (first: number, rows: number, places: Int32Array) => void,
): void {
  const space = workspaceFor(prices.length);
  const { kernels, low, high, places } = space;
  prices.forEach((price, column) => {
    low[column] = price - radii[column];
    high[column] = price + radii[column];
  });
  for (let first = 0; first < problem.start.length;) {
    const rows = space.load(problem, first);
    const batch = space.batch(problem, rows);
    kernels.contenders(...batch, low.byteOffset, high.byteOffset, places.byteOffset);
    visit(first, rows, places);
    first += rows;
  }
}
