import { WHOLE_MASS, type Plan, type SparseProblem } from '../../transport/problem.js';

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
  return mass < sliverOf(whole);
}

export function sliverOf(whole: number): number {
  return Math.min(WHOLE_MASS * 1e-9, whole * 1e-3);
}

/**
 * The switches open to the rows of a plan, less those that cannot bind at any prices: one is left
 * out when it costs more than another between the same outcomes, or than going by way of nothing.
 */
export function switchesIn(problem: SparseProblem, plan: Plan): Switches {
  const { start, end, column, value, target } = problem;
  const outcomes = target.length;
  const switches: Switches = { from: [], to: [], gap: [] };
  const seats = seatsIn(problem, plan, switches);

  const toNothing = new Float64Array(outcomes).fill(Infinity);
  // The seller is on nothing too, and gives up at most 0 by taking anything.
  const fromNothing = new Float64Array(outcomes);
  for (let row = 0; row < seats.length; row++) {
    if (seats[row] < 0) continue;
    const home = column[seats[row]];
    if (value[seats[row]] < toNothing[home]) toNothing[home] = value[seats[row]];
    for (let entry = start[row]; home === 0 && entry < end[row]; entry++) {
      if (-value[entry] < fromNothing[column[entry]]) fromNothing[column[entry]] = -value[entry];
    }
  }

  const arcOf = new Map<number, number>();
  for (let row = 0; row < seats.length; row++) {
    if (seats[row] < 0) continue;
    const home = column[seats[row]];
    const own = value[seats[row]];
    const spare = own - toNothing[home];
    for (let entry = start[row]; entry < end[row]; entry++) {
      const to = column[entry];
      if (spare - value[entry] > fromNothing[to] || to === home) continue;
      const arc = arcOf.get(home * outcomes + to);
      if (arc === undefined)
        arcOf.set(home * outcomes + to, add(switches, home, to, own - value[entry]));
      else if (own - value[entry] < switches.gap[arc]) switches.gap[arc] = own - value[entry];
    }
  }
  return switches;
}

/** An entry for each row of the plan, or -1. A split row is tied, so its first can stand for all. */
function seatsIn(
  { column, value, mass, target }: SparseProblem,
  plan: Plan,
  ties: Switches,
): Int32Array {
  const seats = new Int32Array(mass.length).fill(-1);
  for (let share = 0; share < plan.row.length; share++) {
    const row = plan.row[share];
    const entry = plan.entry[share];
    if (isSliver(plan.mass[share], Math.min(mass[row], target[column[entry]]))) continue;
    if (seats[row] < 0) seats[row] = entry;
    else add(ties, column[entry], column[seats[row]], value[entry] - value[seats[row]]);
  }
  return seats;
}

function add(switches: Switches, from: number, to: number, gap: number): number {
  switches.from.push(from);
  switches.to.push(to);
  return switches.gap.push(gap) - 1;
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
