import { bestUtility, type Plan, type Problem } from './problem.js';

/**
 * The part of a problem that is in doubt at some prices: the rows with more than one entry within
 * a margin of their best, and only those entries. Every other row is settled on its best entry.
 */
export interface Shortlist {
  rowStart: Int32Array;
  column: Int32Array;
  value: Float64Array;
  mass: Float64Array;
  /** What each column still needs after the settled rows. Negative where they overfill it. */
  target: Float64Array;
  /** For each shortlisted entry, its place in the whole problem. */
  origin: Int32Array;
  /** For each row of the whole problem, the entry it is settled on, or -1. */
  settled: Int32Array;
}

export function shortlist(problem: Problem, prices: Float64Array, margin: number): Shortlist {
  const { start, end, column, value, mass } = problem;
  const target = problem.target.slice();
  const settled = new Int32Array(mass.length);
  const rows: number[] = [];
  const rowStart = [0];
  let origin = new Int32Array(256 + target.length);
  let size = 0;

  for (let row = 0; row < mass.length; row++) {
    const from = start[row];
    const to = end[row];
    if (size + to - from > origin.length) origin = doubled(origin);
    // One pass keeps whatever is near the best so far; the few stale entries are dropped after it.
    let floor = -Infinity;
    let kept = size;
    for (let entry = from; entry < to; entry++) {
      const utility = value[entry] - prices[column ? column[entry] : entry - from];
      if (utility < floor) continue;
      origin[kept++] = entry;
      if (utility - margin > floor) floor = utility - margin;
    }
    let near = size;
    for (let i = size; i < kept; i++) {
      const entry = origin[i];
      if (value[entry] - prices[column ? column[entry] : entry - from] >= floor) {
        origin[near++] = entry;
      }
    }
    if (near === size + 1) {
      const entry = (settled[row] = origin[size]);
      target[column ? column[entry] : entry - from] -= mass[row];
    } else {
      settled[row] = -1;
      rows.push(row);
      rowStart.push((size = near));
    }
  }

  const list = {
    rowStart: new Int32Array(rowStart),
    column: new Int32Array(size),
    value: new Float64Array(size),
    mass: new Float64Array(rows.length),
    target,
    origin,
    settled,
  };
  rows.forEach((row, at) => {
    list.mass[at] = mass[row];
    for (let i = rowStart[at]; i < rowStart[at + 1]; i++) {
      list.column[i] = column ? column[origin[i]] : origin[i] - start[row];
      list.value[i] = value[origin[i]];
    }
  });
  return list;
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** The plan for the whole problem, given the flow on each shortlisted entry. */
export function planOf(problem: Problem, list: Shortlist, flow: Float64Array): Plan {
  const { settled, rowStart, origin } = list;
  let size = settled.length - list.mass.length;
  for (let i = 0; i < flow.length; i++) if (flow[i] > 0) size++;
  const [row, entry] = [new Int32Array(size), new Int32Array(size)];
  const mass = new Float64Array(size);
  for (let r = 0, listed = 0, share = 0; r < settled.length; r++) {
    if (settled[r] >= 0) {
      row[share] = r;
      entry[share] = settled[r];
      mass[share++] = problem.mass[r];
      continue;
    }
    for (let i = rowStart[listed++]; i < rowStart[listed]; i++) {
      if (flow[i] === 0) continue;
      row[share] = r;
      entry[share] = origin[i];
      mass[share++] = flow[i];
    }
  }
  return { row, entry, mass };
}

/** How many near misses a margin is estimated from. */
const PROBES = 48;

/** A margin that takes in about `entries` entries besides each row's best. */
export function marginFor(problem: Problem, prices: Float64Array, entries: number): number {
  const { start, end, column, value } = problem;
  const stride = Math.max(1, entries / PROBES);
  if (stride > start.length / 4) return Infinity;
  const least = new Float64Array(PROBES).fill(Infinity);
  for (let position = 0; position < start.length; position += stride) {
    const row = Math.floor(position);
    const best = bestUtility(problem, prices, row);
    for (let entry = start[row]; entry < end[row]; entry++) {
      const loss = best - value[entry] + prices[column ? column[entry] : entry - start[row]];
      if (loss === 0 || loss >= least[PROBES - 1]) continue;
      let at = PROBES - 1;
      for (; at > 0 && least[at - 1] > loss; at--) least[at] = least[at - 1];
      least[at] = loss;
    }
  }
  return least[PROBES - 1];
}
