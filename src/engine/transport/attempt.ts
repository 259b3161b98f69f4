import { firstMiss, partOf, type Plan, type Problem } from './problem.js';
import { Workspace } from './workspace.js';

/** The best that can be done while each price stays within its radius of a guess. */
export interface Attempt {
  prices: Float64Array;
  /** The mass by which each column misses its target, because its price could go no further. */
  missed: Float64Array;
  /** Given if it was wanted and no target is missed. It is then optimal for the whole problem. */
  plan?: Plan;
}

/** The solved shortlist of assembly/shortlist.ts. */
interface Shortlist {
  /** For each row of the problem, its row here, or `~place` of the only entry that it may use. */
  places: Int32Array;
  bounds: Int32Array;
  columns: Int32Array;
  flows: Float64Array;
}

/** Shortlists the rows that are in doubt within these whole radii, and solves for those alone. */
export function attempt(
  problem: Problem,
  guess: Float64Array,
  radii: Float64Array,
  wantsPlan: boolean,
): Attempt {
  const { mass, target, leeway } = problem;
  const outcomes = target.length;
  const space = new Workspace(outcomes, problem.column !== null);
  const { kernels } = space;
  space.numbers('prices', outcomes).set(guess);
  space.numbers('radii', outcomes).set(radii);
  space.numbers('target', outcomes).set(target);
  if (leeway) space.numbers('leeway', outcomes).set(leeway);

  const places = new Int32Array(wantsPlan ? mass.length : 0);
  kernels.startShortlist(mass.length);
  space.forEachBatch(problem, (first, rows) => {
    space.numbers('masses', rows).set(mass.subarray(first, first + rows));
    kernels.addToShortlist(rows);
    if (wantsPlan) places.set(space.indexes('places', rows), first);
  });
  const listed = kernels.solveShortlist();
  space.release();

  const prices = space.numbers('prices', outcomes).map((price, _, all) => price - all[0]);
  const missed = space.numbers('missed', outcomes).slice();
  if (!wantsPlan || firstMiss(problem, missed) >= 0) return { prices, missed };
  const bounds = space.indexes('listBounds', listed + 1);
  const columns = space.indexes('listColumns', bounds[listed]);
  const flows = space.numbers('listFlows', bounds[listed]);
  return { prices, missed, plan: dealOut(problem, { places, bounds, columns, flows }) };
}

/** Deals the flows of each shortlisted row out to the rows that were merged into it, in order. */
function dealOut(problem: Problem, { places, bounds: next, columns, flows }: Shortlist): Plan {
  const { start, column, mass: masses, target } = problem;
  // The flows form a tree, so there are fewer splits than columns.
  const most = places.length + target.length;
  const [row, entry, mass] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  let size = 0;
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (place < 0) {
      row[size] = at;
      entry[size] = start[at] + ~place;
      mass[size++] = masses[at];
      continue;
    }
    for (let owed = masses[at], own = start[at]; owed > 0; size++) {
      while (flows[next[place]] === 0) next[place]++;
      const listed = next[place];
      if (!column) own = start[at] + columns[listed];
      else while (column[own] !== columns[listed]) own++;
      const given = owed < flows[listed] ? owed : flows[listed];
      row[size] = at;
      entry[size] = own;
      mass[size] = given;
      owed -= given;
      flows[listed] -= given;
    }
  }
  return partOf({ row, entry, mass }, 0, size);
}
