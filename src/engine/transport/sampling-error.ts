import { sum, type Problem } from './problem.js';

const GOLDEN_RATIO = 0.6180339887498949;
/** A subsample's prices misplace about sqrt(n) of a column's n rows. These allow for far more. */
const DOUBT_PER_ROOT = 10;
const LEAST_DOUBT = 16;
/** How many near misses the radii are estimated from. */
const PROBES = 64;
const LEAST_PROBED_ROWS = 16;

/** The mean mass of a row, leaving out one that outweighs all the others, as the seller does. */
export function typicalMass({ mass }: Problem): number {
  let total = 0;
  let largest = 0;
  for (let row = 0; row < mass.length; row++) {
    total += mass[row];
    if (mass[row] > largest) largest = mass[row];
  }
  const isLopsided = largest > total / 2 && largest < total;
  return isLopsided ? (total - largest) / (mass.length - 1) : total / mass.length;
}

/** Cuts the mass into strata, and gives each to the row at an evenly scattered point in it. */
export function subsample(problem: Problem, stratum: number): Problem {
  const total = sum(problem.target);
  const strata = Math.max(1, Math.floor(total / stratum));
  const most = Math.min(strata, problem.mass.length);
  const [start, end, mass] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  const each = Math.floor(total / strata);
  let size = 0;
  for (let i = 0, row = -1, passed = 0; i < strata; i++) {
    const scatter = i * GOLDEN_RATIO;
    const point = (i + scatter - Math.floor(scatter)) * each;
    if (passed <= point) {
      while (passed <= point) passed += problem.mass[++row];
      start[size] = problem.start[row];
      end[size++] = problem.end[row];
    }
    mass[size - 1] += each;
  }
  mass[size - 1] += total - strata * each;
  return {
    ...problem,
    start: start.subarray(0, size),
    end: end.subarray(0, size),
    mass: mass.subarray(0, size),
  };
}

export interface Doubt {
  /** How many rows each column takes, and how many near misses to allow it. */
  rows: Float64Array;
  entries: Float64Array;
}

export function doubtIn({ target, mass }: Problem, rowMass: number): Doubt {
  const rows = target.map((wanted) => Math.max(1, Math.min(mass.length, wanted / rowMass)));
  return { rows, entries: rows.map((count) => DOUBT_PER_ROOT * Math.sqrt(count) + LEAST_DOUBT) };
}

/**
 * Radii around the prices that take in about as many near misses as are in doubt. A column with
 * few rows has the least certain price, and so the widest radius.
 */
export function radiiFor(problem: Problem, prices: Float64Array, doubt: Doubt): Float64Array {
  const { start, end, column, value } = problem;
  const shape = doubt.entries.map((entries, at) => entries / doubt.rows[at]);
  const entries = sum(doubt.entries);
  const stride = Math.max(1, Math.min(entries / PROBES, start.length / LEAST_PROBED_ROWS));
  const scales = new Smallest(Math.ceil(entries / stride));
  let leastLoss = Infinity;
  for (let position = 0; position < start.length; position += stride) {
    const from = start[Math.floor(position)];
    const to = end[Math.floor(position)];
    let best = -Infinity;
    let home = 0;
    for (let entry = from; entry < to; entry++) {
      const at = column ? column[entry] : entry - from;
      if (value[entry] - prices[at] > best) best = value[entry] - prices[(home = at)];
    }
    for (let entry = from; entry < to; entry++) {
      const at = column ? column[entry] : entry - from;
      const loss = best - value[entry] + prices[at];
      if (loss === 0 || loss >= scales.bar * (shape[home] + shape[at])) continue;
      scales.add(loss / (shape[home] + shape[at]));
      if (loss < leastLoss) leastLoss = loss;
    }
  }
  if (leastLoss === Infinity) return shape.fill(1);
  // Among round numbers, a price that cannot move by a whole step cannot usefully move at all.
  const scale = scales.largest();
  return shape.map((each) => 1 + Math.floor(Math.max(each * scale, leastLoss / 2)));
}

/** Keeps the `count` smallest of the numbers that it is given. */
class Smallest {
  /** Nothing from here up will be kept. */
  bar = Infinity;
  private readonly kept: Float64Array;
  private size = 0;

  constructor(private readonly count: number) {
    this.kept = new Float64Array(2 * count);
  }

  add(number: number): void {
    this.kept[this.size++] = number;
    if (this.size === this.kept.length) this.bar = this.largest();
  }

  largest(): number {
    this.kept.subarray(0, this.size).sort();
    this.size = Math.min(this.size, this.count);
    return this.kept[this.size - 1];
  }
}
