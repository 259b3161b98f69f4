import { WHOLE_MASS, type Plan, type SparseProblem } from '../transport/problem.js';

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

/** Arcs before any prices: `gap` is the least value that a sample gives up by the switch. */
export interface Switches {
  from: number[];
  to: number[];
  gap: number[];
}

/**
 * Odds and weights arrive as floats, so sums that should be equal differ in their last digits and
 * leave slivers of a sample on a second outcome. A sliver must not pin a price.
 */
export function isSliver(mass: number, whole: number): boolean {
  return mass < WHOLE_MASS * 1e-9 && mass < whole * 1e-3;
}

/** The switches open to the rows of a plan, with the cheapest standing for its pair of outcomes. */
export function switchesIn(problem: SparseProblem, plan: Plan): Switches {
  const { start, end, column, value, mass, target } = problem;
  const switches: Switches = { from: [], to: [], gap: [] };
  const add = (from: number, to: number, gap: number): void => {
    switches.from.push(from);
    switches.to.push(to);
    switches.gap.push(gap);
  };

  // A split row is tied between its outcomes, so the first of them can stand for all.
  const lastSeat = new Int32Array(target.length).fill(-1);
  const seatBefore = new Int32Array(plan.row.length);
  for (let share = 0, seat = -1; share < plan.row.length; share++) {
    const row = plan.row[share];
    const outcome = column[plan.entry[share]];
    if (isSliver(plan.mass[share], Math.min(mass[row], target[outcome]))) continue;
    if (seat >= 0 && plan.row[seat] === row) {
      add(outcome, column[plan.entry[seat]], value[plan.entry[share]] - value[plan.entry[seat]]);
    } else {
      seatBefore[share] = lastSeat[outcome];
      lastSeat[outcome] = seat = share;
    }
  }

  const least = new Float64Array(target.length).fill(Infinity);
  const reached: number[] = [];
  for (let home = 0; home < target.length; home++) {
    for (let seat = lastSeat[home]; seat >= 0; seat = seatBefore[seat]) {
      const own = value[plan.entry[seat]];
      for (let entry = start[plan.row[seat]], stop = end[plan.row[seat]]; entry < stop; entry++) {
        const to = column[entry];
        if (own - value[entry] >= least[to]) continue;
        if (least[to] === Infinity) reached.push(to);
        least[to] = own - value[entry];
      }
    }
    for (const to of reached.splice(0)) {
      if (to !== home) add(home, to, least[to]);
      least[to] = Infinity;
    }
  }
  return switches;
}

export function switchGraph(prices: Float64Array, ...parts: Switches[]): SwitchGraph {
  const arcs = parts.reduce((count, { gap }) => count + gap.length, 0);
  const [from, to, loss] = [new Int32Array(arcs), new Int32Array(arcs), new Float64Array(arcs)];
  let arc = 0;
  for (const part of parts) {
    from.set(part.from, arc);
    to.set(part.to, arc);
    for (const gap of part.gap) {
      loss[arc] = gap - prices[from[arc]] + prices[to[arc]];
      arc++;
    }
  }
  return { outcomes: prices.length, from, to, loss };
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
