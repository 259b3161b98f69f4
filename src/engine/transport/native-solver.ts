import { Balancer } from './balancer.js';
import { flawIn } from './optimality.js';
import type { Problem, Solution } from './problem.js';
import { marginFor, planOf, shortlist } from './shortlist.js';

/** Each subsample has about this many times fewer rows than the problem above it. */
const SHRINK = 4;
/** Subsampling stops at this many rows a column. */
const FEWEST_ROWS = 4;
const GOLDEN_RATIO = 0.6180339887498949;

/**
 * Solves a transport problem exactly, and checks the solution. Near the optimal prices most rows
 * have a clear favourite, so only the rest are balanced; if that proves too few, more are let in.
 * `hint` is a guess at the prices, in whole or half units.
 */
export function solveNative(problem: Problem, hint?: Float64Array): Solution {
  let prices: Float64Array | undefined = hint?.slice();
  if (prices) {
    const list = shortlist(problem, prices, 0);
    const balancer = new Balancer(list, prices);
    if (balancer.balance()) {
      const solution = { plan: planOf(problem, list, balancer.flow), prices };
      if (!flawIn(problem, solution)) return solution;
    }
    const astray = sum(balancer.excess.map(Math.abs)) / sum(problem.target);
    if (astray * problem.mass.length > doubtfulEntries(problem) / 4) prices = undefined;
  }
  prices ??= roughPrices(problem);

  for (let entries = doubtfulEntries(problem); ; entries *= 2) {
    const margin = marginFor(problem, prices, entries);
    const list = shortlist(problem, prices, margin);
    const balancer = new Balancer(list, prices);
    balancer.balance();
    const solution = { plan: planOf(problem, list, balancer.flow), prices };
    const flaw = flawIn(problem, solution);
    if (!flaw) return solution;
    if (margin === Infinity) throw new Error(`the transport solution failed its check: ${flaw}`);
  }
}

/** Prices from a subsample misplace about sqrt(rows x columns) rows. This allows for a few times that. */
function doubtfulEntries({ mass, target }: Problem): number {
  return 8 * Math.sqrt(mass.length * target.length);
}

/** Prices that are about optimal for a subsample, which starts from a subsample of its own. */
function roughPrices(problem: Problem): Float64Array {
  const columns = problem.target.length;
  if (problem.mass.length < Math.max(32, FEWEST_ROWS * columns)) return new Float64Array(columns);
  const smaller = subsample(problem);
  const prices = roughPrices(smaller);
  for (let entries = doubtfulEntries(smaller); ; entries *= 2) {
    const margin = marginFor(smaller, prices, entries);
    const balanced = new Balancer(shortlist(smaller, prices, margin), prices).balance();
    if (balanced || margin === Infinity) return prices;
  }
}

/** Cuts the mass into equal strata, and gives each to the row at an evenly scattered point in it. */
function subsample(problem: Problem): Problem {
  const total = sum(problem.target);
  const strata = Math.floor(problem.mass.length / SHRINK);
  const stratum = Math.floor(total / strata);
  const [start, end] = [new Int32Array(strata), new Int32Array(strata)];
  const mass = new Float64Array(strata);
  let size = 0;
  for (let i = 0, row = -1, passed = 0; i < strata; i++) {
    const scatter = i * GOLDEN_RATIO;
    const point = (i + scatter - Math.floor(scatter)) * stratum;
    if (passed <= point) {
      while (passed <= point) passed += problem.mass[++row];
      start[size] = problem.start[row];
      end[size++] = problem.end[row];
    }
    mass[size - 1] += stratum;
  }
  mass[size - 1] += total - strata * stratum;
  return {
    ...problem,
    start: start.subarray(0, size),
    end: end.subarray(0, size),
    mass: mass.subarray(0, size),
  };
}

function sum(numbers: Float64Array): number {
  return numbers.reduce((total, number) => total + number, 0);
}
