import { MergedRows } from './merged-rows.js';
import { emptyPlan, type Plan, type Problem, type SparseProblem } from './problem.js';
import { scanContenders } from './row-scans.js';

/**
 * The part of a problem that is in doubt while each price stays within a radius of its guess. It
 * has only the entries that could then be best, and only the rows with a choice between them.
 * Rows with the same choice are merged, which leaves very few where values are round numbers.
 * A target is what its column needs after the other rows, and is negative where they overfill it.
 */
export interface Shortlist extends SparseProblem {
  whole: Problem;
  /** For each row of the whole problem, its row here, or `~entry` if it has only that entry. */
  places: Int32Array;
}

export function shortlist(whole: Problem, prices: Float64Array, radii: Float64Array): Shortlist {
  const target = whole.target.slice();
  const places = new Int32Array(whole.mass.length);
  const doubtful = new MergedRows(whole);
  scanContenders(whole, prices, radii, (first, rows, contenders) => {
    const { start, column, mass } = whole;
    for (let row = first, at = 0; row < first + rows; row++, at += 1 + contenders[at]) {
      if (contenders[at] > 1) {
        places[row] = doubtful.add(row, contenders, at + 1, contenders[at]);
        continue;
      }
      const entry = start[row] + contenders[at + 1];
      places[row] = ~entry;
      target[column ? column[entry] : contenders[at + 1]] -= mass[row];
    }
  });
  return { ...doubtful.finish(), target, leeway: whole.leeway, whole, places };
}

/** Turns a plan for a shortlist into one for its whole problem. Merged rows are served in order. */
export function wholePlan(list: Shortlist, plan: Plan): Plan {
  const { whole, places } = list;
  const { row, entry, mass } = emptyPlan(places.length + plan.row.length);
  const left = plan.mass.slice();
  const nextShare = new Int32Array(list.mass.length);
  for (let share = plan.row.length - 1; share >= 0; share--) nextShare[plan.row[share]] = share;

  let size = 0;
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (place < 0) {
      row[size] = at;
      entry[size] = ~place;
      mass[size++] = whole.mass[at];
      continue;
    }
    for (let owed = whole.mass[at], own = whole.start[at]; owed > 0;) {
      const share = nextShare[place];
      const column = list.column[plan.entry[share]];
      if (!whole.column) own = whole.start[at] + column;
      else while (whole.column[own] !== column) own++;
      const given = Math.min(owed, left[share]);
      row[size] = at;
      entry[size] = own;
      mass[size++] = given;
      owed -= given;
      if ((left[share] -= given) === 0) nextShare[place]++;
    }
  }
  return {
    row: row.subarray(0, size),
    entry: entry.subarray(0, size),
    mass: mass.subarray(0, size),
  };
}
