import { KERNELS_BASE64 } from './generated/kernels.js';
import type { Problem } from './problem.js';

type NumbersName =
  | 'prices'
  | 'radii'
  | 'target'
  | 'leeway'
  | 'missed'
  | 'values'
  | 'masses'
  | 'utilities'
  | 'listFlows';
type IndexesName = 'columns' | 'bounds' | 'places' | 'listBounds' | 'listColumns';

/** The exports of assembly/index.ts. */
interface Kernels extends Record<NumbersName | IndexesName, { value: number }> {
  memory: { buffer: ArrayBuffer };
  reset(size: number, outcomes: number, isSparse: boolean): void;
  firstBadAmount(count: number, most: number): number;
  findUtilities(rows: number): void;
  startShortlist(allRows: number): void;
  addToShortlist(rows: number): void;
  solveShortlist(): number;
}

// Node and browsers all have it, but only the DOM's type library declares it.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

/** Values are copied in by batches that fit the processor's cache, so no matrix is held twice. */
const BATCH_ENTRIES = 4_096;
/** WebAssembly never gives memory back, so an instance that has grown past this is let go. */
const KEPT_BYTES = 32 * 2 ** 20;
/** Making a view costs about as much as copying this many entries one by one. */
const SHORT_RUN = 32;

let compiled: object | undefined;
let shared: Kernels | undefined;

function instantiate(): Kernels {
  compiled ??= new WebAssembly.Module(
    Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)),
  );
  const abort = (): never => {
    throw new RangeError('the transport problem is too large to solve in memory');
  };
  return new WebAssembly.Instance(compiled, { env: { abort } }).exports;
}

/** The kernels' memory, laid out for one piece of work. It is valid until the next is made. */
export class Workspace {
  readonly kernels: Kernels;
  readonly size: number;

  constructor(outcomes: number, isSparse = false) {
    this.kernels = shared ??= instantiate();
    this.size = Math.max(BATCH_ENTRIES, outcomes);
    this.kernels.reset(this.size, outcomes, isSparse);
  }

  /** A view of one of the kernels' arrays. Their next call may move the memory and empty it. */
  numbers(name: NumbersName, length: number): Float64Array {
    return new Float64Array(this.kernels.memory.buffer, this.kernels[name].value >>> 0, length);
  }

  indexes(name: IndexesName, length: number): Int32Array {
    return new Int32Array(this.kernels.memory.buffer, this.kernels[name].value >>> 0, length);
  }

  /** Copies in the rows of a problem, a batch at a time. */
  forEachBatch(problem: Problem, visit: (first: number, rows: number) => void): void {
    for (let first = 0; first < problem.start.length;) {
      const rows = this.load(problem, first);
      visit(first, rows);
      first += rows;
    }
  }

  release(): void {
    if (this.kernels.memory.buffer.byteLength > KEPT_BYTES) shared = undefined;
  }

  /** Copies in as many rows as fit, from row `first` on, and counts them. */
  private load({ start, end, column, value }: Problem, first: number): number {
    const { size } = this;
    const bounds = this.indexes('bounds', size + 1);
    const values = this.numbers('values', size);
    const columns = this.indexes('columns', size);
    const most = Math.min(size, start.length - first);
    let rows = 0;
    while (rows < most && bounds[rows] + end[first + rows] - start[first + rows] <= size) {
      // Rows that lie end to end, as all do but a subsample's, go in one copy.
      const from = start[first + rows];
      const shift = bounds[rows] - from;
      let to = from;
      while (rows < most && start[first + rows] === to && end[first + rows] + shift <= size) {
        to = end[first + rows];
        bounds[++rows] = to + shift;
      }
      if (to - from > SHORT_RUN) values.set(value.subarray(from, to), from + shift);
      else for (let entry = from; entry < to; entry++) values[entry + shift] = value[entry];
      if (column) columns.set(column.subarray(from, to), from + shift);
    }
    return rows;
  }
}

/** The index of the first value that is not a whole number from 0 to `most`, or -1. */
export function firstBadAmount(amounts: Float64Array, most: number): number {
  const space = new Workspace(0);
  const values = space.numbers('values', space.size);
  for (let from = 0; from < amounts.length; from += space.size) {
    const batch = amounts.subarray(from, from + space.size);
    values.set(batch);
    const bad = space.kernels.firstBadAmount(batch.length, most);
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
  const space = new Workspace(prices.length, problem.column !== null);
  space.numbers('prices', prices.length).set(prices);
  space.forEachBatch(problem, (first, rows) => {
    space.kernels.findUtilities(rows);
    visit(first, space.numbers('utilities', rows));
  });
}
