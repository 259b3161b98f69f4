import { MAX_AMOUNT } from '../market/money.js';
import { attempt, type Attempt } from './attempt.js';
import { flawIn } from './optimality.js';
import { sum, type Problem, type Solution } from './problem.js';
import { doubtIn, radiiFor, subsample, typicalMass } from './sampling-error.js';

/** A subsample has about this many times fewer rows than its problem. */
const SHRINK = 4;
/** It is taken when the problem has this many times the entries that it would leave in doubt. */
const WORTH_SAMPLING = 3;
/** Its prices will do when the mass that they miss is this share of the mass in doubt. */
const CLOSE_ENOUGH = 0.005;
const WIDEN_PRESSED = 3;
const WIDEN_OTHERS = 1.2;
/** A hint is tried this far, which covers prices that were rounded to whole units. */
const HINT_RADIUS = 2;
/** No two optimal prices need be this far apart. */
const WIDEST_RADIUS = 4 * MAX_AMOUNT;

/**
 * Solves a transport problem exactly, and checks the solution. Near the optimal prices most rows
 * have a clear favourite, so a subsample gives a guess, and only the rows in doubt are worked on.
 * `hint` is another guess, in whole units, and is tried first.
 */
export function solveNative(problem: Problem, hint?: Float64Array): Solution {
  const hinted =
    hint &&
    attempt(
      problem,
      hint,
      hint.map(() => HINT_RADIUS),
      true,
    );
  const { plan, prices } = hinted?.plan ? hinted : converge(problem, typicalMass(problem), true);
  if (!plan) throw new Error('the transport problem has targets that cannot be met');
  const flaw = flawIn(problem, { plan, prices });
  if (flaw) throw new Error(`the transport solution failed its check: ${flaw}`);
  return { plan, prices };
}

/** Widens the radii of the prices that press against them, until none does, or next to none. */
function converge(problem: Problem, rowMass: number, isExact: boolean): Attempt {
  const doubt = doubtIn(problem, rowMass);
  const inDoubt = sum(doubt.entries);
  const stratum = SHRINK * rowMass;
  let guess = hasMoreEntries(problem, WORTH_SAMPLING * inDoubt)
    ? converge(subsample(problem, stratum), stratum, false).prices
    : highestValues(problem);
  let radii = radiiFor(problem, guess, doubt);
  const allowed = isExact ? 0 : CLOSE_ENOUGH * inDoubt * rowMass;
  for (;;) {
    const tried = attempt(problem, guess, radii, isExact);
    const { prices, missed } = tried;
    const canWiden = radii.some((radius, at) => missed[at] > 0 && radius < WIDEST_RADIUS);
    if (tried.plan || sum(missed) <= allowed || !canWiden) return tried;
    guess = prices;
    radii = radii.map((radius, at) =>
      Math.min(WIDEST_RADIUS, Math.ceil(radius * (missed[at] > 0 ? WIDEN_PRESSED : WIDEN_OTHERS))),
    );
  }
}

function hasMoreEntries({ start, end }: Problem, than: number): boolean {
  let entries = 0;
  return start.some((from, row) => (entries += end[row] - from) > than);
}

/** Prices at which every column is the best of some row. */
function highestValues({ start, end, column, value, target }: Problem): Float64Array {
  const highest = new Float64Array(target.length);
  start.forEach((from, row) => {
    for (let entry = from; entry < end[row]; entry++) {
      const at = column ? column[entry] : entry - from;
      highest[at] = Math.max(highest[at], value[entry]);
    }
  });
  return highest;
}
