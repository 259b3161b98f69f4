import type { Problem, Solution } from './problem.js';

/**
 * Why a solution is not optimal, or null if it is. By linear-programming duality it is optimal
 * when the plan sends every row's mass, meets every target and uses only each row's best entries.
 * All of these are whole numbers, so there is no tolerance.
 */
export function flawIn(problem: Problem, { plan, prices }: Solution): string | null {
  const { start, end, column, value, mass } = problem;
  if (!prices.every(Number.isFinite)) return 'a price is not a number';
  const missing = problem.target.slice();
  let share = 0;
  for (let row = 0; row < mass.length; row++) {
    const from = start[row];
    const to = end[row];
    let sent = 0;
    let least = Infinity;
    for (; share < plan.row.length && plan.row[share] === row; share++) {
      const entry = plan.entry[share];
      if (entry < from || entry >= to || plan.mass[share] < 0) return `sample ${row} is misplaced`;
      const outcome = column ? column[entry] : entry - from;
      sent += plan.mass[share];
      missing[outcome] -= plan.mass[share];
      if (value[entry] - prices[outcome] < least) least = value[entry] - prices[outcome];
    }
    if (sent !== mass[row]) return `sample ${row} is not assigned in full`;
    for (let entry = from; entry < to; entry++) {
      if (value[entry] - prices[column ? column[entry] : entry - from] > least) {
        return `sample ${row} is not on a best outcome`;
      }
    }
  }
  const outcome = missing.findIndex((mass) => mass !== 0);
  return outcome < 0 ? null : `outcome ${outcome} does not have its odds`;
}
