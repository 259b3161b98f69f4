import { firstMiss, type Problem, type Solution } from './problem.js';
import { scanUtilities } from './workspace.js';

/**
 * Why a solution is not optimal, or null if it is. By linear-programming duality it is optimal
 * when the plan sends every row's mass, meets every target and uses only each row's best entries.
 * All of these are whole numbers, so no comparison is rounded.
 */
export function flawIn(problem: Problem, solution: Solution): string | null {
  if (!solution.prices.every(Number.isFinite)) return 'a price is not a number';
  const audit = new Audit(problem, solution);
  let flaw: string | null = null;
  scanUtilities(problem, solution.prices, (first, utilities) => {
    flaw ??= audit.flawInRows(first, utilities);
  });
  const outcome = firstMiss(problem, audit.missing);
  return flaw ?? (outcome < 0 ? null : `outcome ${outcome} does not have its odds`);
}

/** Reads a plan from start to end, beside the best that each row could do. */
class Audit {
  readonly missing: Float64Array;
  private nextShare = 0;

  constructor(
    private readonly problem: Problem,
    private readonly solution: Solution,
  ) {
    this.missing = problem.target.slice();
  }

  flawInRows(first: number, utilities: Float64Array): string | null {
    const { start, end, column, value, mass } = this.problem;
    const { prices, plan } = this.solution;
    const { row: rowOf, entry: entryOf, mass: massOf } = plan;
    const { missing } = this;
    let share = this.nextShare;
    for (let row = first; row < first + utilities.length; row++) {
      let sent = 0;
      for (; share < rowOf.length && rowOf[share] === row; share++) {
        const entry = entryOf[share];
        if (entry < start[row] || entry >= end[row] || massOf[share] < 0) {
          return `sample ${row} is misplaced`;
        }
        const outcome = column ? column[entry] : entry - start[row];
        if (value[entry] - prices[outcome] !== utilities[row - first]) {
          return `sample ${row} is not on a best outcome`;
        }
        sent += massOf[share];
        missing[outcome] -= massOf[share];
      }
      if (sent !== mass[row]) return `sample ${row} is not assigned in full`;
    }
    this.nextShare = share;
    return null;
  }
}
