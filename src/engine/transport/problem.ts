/** A row a sample and a column an outcome, in whole minor units. Absent entries are 0. */
export interface SparseValues {
  rows: number;
  columns: number;
  /** Row `r` holds the entries from `rowStart[r]` up to `rowStart[r + 1]`. */
  rowStart: Int32Array;
  column: Int32Array;
  value: Float64Array;
}

/**
 * Send each row's mass to columns so that each column gets its target, for the highest total
 * value. Masses and targets are whole numbers with equal sums, so every step is exact.
 */
export interface Problem {
  /** Row `r` may use the entries from `start[r]` up to `end[r]`, and no others. */
  start: Int32Array;
  end: Int32Array;
  /** Null in a dense problem, where a row has every column in order. */
  column: Int32Array | null;
  value: Float64Array;
  mass: Float64Array;
  target: Float64Array;
  /** How far each column may miss its target, where that is known only to a rounding error. */
  leeway?: Float64Array;
}

export type SparseProblem = Problem & { column: Int32Array };

/** Who gets what: share `s` sends `mass[s]` of `row[s]` through `entry[s]`. Sorted by row. */
export interface Plan {
  row: Int32Array;
  entry: Int32Array;
  mass: Float64Array;
}

export interface Solution {
  plan: Plan;
  prices: Float64Array;
}

/** The mass that stands for probability 1. A few times this is still exact in a double. */
export const WHOLE_MASS = 2 ** 50;

/** Whole masses in proportion to `shares` that sum to `WHOLE_MASS`. No positive share gets 0. */
export function wholeMasses(shares: Float64Array): Float64Array {
  let sum = 0;
  for (let i = 0; i < shares.length; i++) sum += shares[i];
  const scale = WHOLE_MASS / sum;
  const masses = new Float64Array(shares.length);
  let left = WHOLE_MASS;
  let largest = 0;
  for (let i = 0; i < shares.length; i++) {
    if (shares[i] > 0) left -= masses[i] = Math.max(1, Math.floor(shares[i] * scale + 0.5));
    if (shares[i] > shares[largest]) largest = i;
  }
  masses[largest] += left;
  return masses;
}

/** The problem of a row-major matrix, which it shares and does not copy. */
export function denseProblem(
  value: Float64Array,
  mass: Float64Array,
  target: Float64Array,
): Problem {
  const rowStart = new Int32Array(mass.length + 1);
  for (let row = 0; row < rowStart.length; row++) rowStart[row] = row * target.length;
  const [start, end] = [rowStart.subarray(0, -1), rowStart.subarray(1)];
  return { start, end, column: null, value, mass, target };
}

/** The first column that misses its target by more than its leeway, or -1. */
export function firstMiss({ leeway }: Problem, missed: Float64Array): number {
  return missed.findIndex((mass, column) => Math.abs(mass) > (leeway?.[column] ?? 0));
}

export function partOf({ row, entry, mass }: Plan, from: number, to?: number): Plan {
  return {
    row: row.subarray(from, to),
    entry: entry.subarray(from, to),
    mass: mass.subarray(from, to),
  };
}

export function sum(numbers: Float64Array): number {
  let total = 0;
  for (let at = 0; at < numbers.length; at++) total += numbers[at];
  return total;
}
