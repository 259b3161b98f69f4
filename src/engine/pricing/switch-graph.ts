import { WHOLE_MASS, type Problem, type Solution } from '../transport/problem.js';

/**
 * An arc `from -> to` says that a sample assigned to one outcome could switch to the other, and
 * would give up `loss` by it. Prices support the plan exactly when no loss is negative.
 */
export interface SwitchGraph {
  outcomes: number;
  from: Int32Array;
  to: Int32Array;
  loss: Float64Array;
}

export type SparseProblem = Problem & { column: Int32Array };

/**
 * Odds and weights arrive as floats, so sums that should be equal differ in their last digits and
 * leave slivers of a sample on a second outcome. A sliver must not pin a price.
 */
export function isSliver(mass: number, whole: number): boolean {
  return mass < WHOLE_MASS * 1e-9 && mass < whole * 1e-3;
}

/** The switches open to the samples of a solution; with `exact`, even to slivers of them. */
export function switchGraph(
  problem: SparseProblem,
  { plan, prices }: Solution,
  exact = false,
): SwitchGraph {
  const { start, end, column, value, mass, target } = problem;
  const most = value.length + plan.row.length;
  const [from, to, loss] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  let arcs = 0;
  for (let row = 0, share = 0; row < mass.length; row++) {
    // A split sample is tied between its outcomes, so one of them can stand for all.
    let home = -1;
    let best = 0;
    for (; share < plan.row.length && plan.row[share] === row; share++) {
      const outcome = column[plan.entry[share]];
      if (!exact && isSliver(plan.mass[share], Math.min(mass[row], target[outcome]))) continue;
      const utility = value[plan.entry[share]] - prices[outcome];
      if (home < 0) {
        home = outcome;
        best = utility;
      } else {
        from[arcs] = outcome;
        to[arcs] = home;
        loss[arcs++] = utility - best;
      }
    }
    if (home < 0 || mass[row] === 0) continue;
    for (let entry = start[row]; entry < end[row]; entry++) {
      if (column[entry] === home) continue;
      from[arcs] = home;
      to[arcs] = column[entry];
      loss[arcs++] = best - value[entry] + prices[column[entry]];
    }
  }
  return {
    outcomes: target.length,
    from: from.subarray(0, arcs),
    to: to.subarray(0, arcs),
    loss: loss.subarray(0, arcs),
  };
}

/** Arcs chained by one of their ends: `first[outcome]`, then `next[arc]`, until -1. */
export function chainArcs(
  outcomes: number,
  ends: Int32Array,
): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(outcomes).fill(-1);
  const next = new Int32Array(ends.length);
  for (let arc = 0; arc < ends.length; arc++) {
    next[arc] = first[ends[arc]];
    first[ends[arc]] = arc;
  }
  return { first, next };
}
