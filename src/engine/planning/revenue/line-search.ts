import { fallingOrder } from '../inputs/falling-order.js';
import type { Buyers } from './buyers.js';

/** One way to change the markups. */
export interface Line {
  /** The buyers whom it can affect. */
  rows: readonly number[];
  /** How much the price of a listed choice rises for each unit of the move. Never negative. */
  slope(choice: number): number;
  /** The furthest move back, which is 0 or less. */
  least: number;
  /** Moves are multiples of this. With 0 they are any amount. */
  step: number;
  /** A move's gain counts less this many of its standard errors. */
  caution: number;
}

/** Sums over the buyers, as polynomials in the move: the gain, and the squares of its parts. */
const TERMS = 5;

/**
 * The best move along a line, exactly. As prices rise, each buyer switches to choices that rise
 * less, and between switches the profit is linear. So the best move is just before some switch.
 */
export function bestMove(buyers: Buyers, line: Line): number {
  const { least, step, caution } = line;
  const { times, changes, sums } = switchesAlong(buyers, line);
  const samples = buyers.table.weights.length;
  let best = 0;
  let most = 0;
  const consider = (move: number): void => {
    const gain = sums[0] + sums[1] * move;
    if (gain <= most) return;
    const variance = sums[2] + move * (2 * sums[3] + move * sums[4]) - (gain * gain) / samples;
    const score = gain - caution * Math.sqrt(Math.max(0, variance));
    if (score <= most * (1 + 1e-12) + 1e-9) return;
    best = move;
    most = score;
  };
  let last = -Infinity;
  for (const at of fallingOrder(times).reverse()) {
    if (times[at] > last) {
      // Just past a switch is best where it sent a buyer to something dearer.
      if (step > 0 && last + step < times[at] && last >= least) consider(last + step);
      consider((last = times[at]));
    }
    for (let term = 0; term < TERMS; term++) sums[term] += changes[TERMS * at + term];
  }
  if (last >= least) consider(last + (step || 1e-9 * Math.abs(last)));
  return best;
}

/** `sums` start at the least move. Each switch has the last move before it, and what it changes. */
function switchesAlong(
  buyers: Buyers,
  { rows, slope, least, step }: Line,
): { times: number[]; changes: Float64Array; sums: Float64Array } {
  const { surplus, profit } = buyers;
  const slopes = new Float64Array(surplus.length);
  const sums = new Float64Array(TERMS);
  const times: number[] = [];
  let changes = new Float64Array(TERMS * (rows.length + 1));
  for (const row of rows) {
    const count = buyers.open(row);
    const now = buyers.taken(count);
    const before = now < 0 ? 0 : profit[now];
    for (let at = 0; at < count; at++) {
      slopes[at] = slope(at);
      surplus[at] -= slopes[at] * least;
    }
    const weight = buyers.table.weights[row];
    let held = buyers.taken(count);
    let a = weight * ((held < 0 ? 0 : profit[held]) - before);
    let b = held < 0 ? 0 : weight * slopes[held];
    sums[0] += a;
    sums[1] += b;
    sums[2] += a * a;
    sums[3] += a * b;
    sums[4] += b * b;
    while (held >= 0 && slopes[held] > 0) {
      let next = -1;
      let soonest = surplus[held] / slopes[held];
      for (let at = 0; at < count; at++) {
        if (slopes[at] >= slopes[held]) continue;
        const time = (surplus[held] - surplus[at]) / (slopes[held] - slopes[at]);
        if (time > soonest || (time === soonest && next >= 0 && profit[at] <= profit[next]))
          continue;
        next = at;
        soonest = time;
      }
      const nextA = weight * ((next < 0 ? 0 : profit[next]) - before);
      const nextB = next < 0 ? 0 : weight * slopes[next];
      const end = TERMS * times.length;
      if (end === changes.length) changes = doubled(changes);
      times.push(least + (step > 0 ? step * Math.floor(soonest / step + 1e-9) : soonest));
      changes[end] = nextA - a;
      changes[end + 1] = nextB - b;
      changes[end + 2] = nextA * nextA - a * a;
      changes[end + 3] = nextA * nextB - a * b;
      changes[end + 4] = nextB * nextB - b * b;
      held = next;
      a = nextA;
      b = nextB;
    }
  }
  return { times, changes, sums };
}

function doubled(numbers: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * numbers.length);
  larger.set(numbers);
  return larger;
}
