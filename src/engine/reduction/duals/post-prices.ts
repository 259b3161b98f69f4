import type { Highs } from '../../highs.js';
import { MAX_AMOUNT } from '../../market/money.js';
import type { Stance } from '../../market/spec.js';
import { solveWithHighs } from '../../transport/highs-solver.js';
import { solveNative } from '../../transport/native-solver.js';
import {
  partOf,
  WHOLE_MASS,
  wholeMasses,
  type Plan,
  type SparseProblem,
  type SparseValues,
} from '../../transport/problem.js';
import { scanUtilities } from '../../transport/workspace.js';
import { pricesAt, pricesNear } from './price-range.js';
import { isSliver, sliverOf, switchesIn, switchGraph } from './switch-graph.js';
import { tieTiers } from './tie-tiers.js';
import { tieWeights } from './tie-weights.js';

/** Column 0 is "nothing": it has no entries, and its odds may be 0. */
export interface PricingProblem {
  values: SparseValues;
  weights: Float64Array;
  odds: Float64Array;
  reserves: Float64Array;
  /** Which of the optimal prices to post: an end, the middle, or the nearest to these. */
  stance: Stance | Float64Array;
  /** The solver to use in place of the native one. */
  highs?: Highs;
  /** Prices that are likely to be optimal, or nearly. They change the speed, not the prices. */
  hint?: Float64Array;
}

export interface PostedPrices {
  prices: Float64Array;
  /** The odds that the prices give: the ones asked for, less what the reserves held back. */
  odds: Float64Array;
  movedOdds: number;
  /** What each sample gains from its best outcome. */
  utilities: Float64Array;
  tiers: Int32Array;
  tieWeights: Float64Array;
}

/** Prices and a tie-break law under which the samples take each outcome with the given odds. */
export function postPrices(input: PricingProblem): PostedPrices {
  const { values, weights, reserves, stance } = input;
  const problem = withSeller(input);
  const seller = values.rows;
  const sellerValues = problem.value.subarray(problem.start[seller]);

  // Half a unit short of the reserve, the seller keeps only what no optimal plan can sell.
  sellerValues.set(reserves.map((reserve) => Math.max(0, reserve - 0.5)));
  const { plan, prices: halves } = solveNative(problem, guessFor(problem, input));
  const firstKept = plan.row.indexOf(seller);
  const sold = switchesIn(problem, partOf(plan, 0, firstKept));
  const kept = partOf(plan, firstKept);

  sellerValues.set(reserves);
  const optimal = halves.map((price) => Math.ceil(price - halves[0]));
  const graph = switchGraph(optimal, sold, switchesIn(problem, kept));
  const prices =
    typeof stance === 'string'
      ? pricesAt(stance, graph, optimal)
      : pricesNear(stance, graph, optimal);
  const { odds, movedOdds } = afterReserves(input, problem, kept);

  // With the odds settled, the seller stands only for the samples' ties over what is free.
  sellerValues.fill(0);
  const tiers = tieTiers(switchGraph(prices, sold, switchesIn(problem, kept)));
  if (odds[0] === 0) tiers[0] = values.columns;

  const gains = new Float64Array(seller + 1);
  scanUtilities(problem, prices, (first, batch) => gains.set(batch, first));
  const utilities = gains.subarray(0, seller);
  return {
    prices,
    odds,
    movedOdds,
    utilities,
    tiers,
    tieWeights: tieWeights({ values, weights, odds, prices, utilities, tiers }),
  };
}

/**
 * Gives every sample an entry for "nothing", and adds the seller as a last row that can take any
 * outcome. Weighing 2, the seller always has mass left on "nothing", so no price falls below the
 * seller's value. That holds the reserves, and lets samples leave out what they value at 0.
 */
function withSeller({ values, weights, odds }: PricingProblem): SparseProblem {
  const { rows, columns } = values;
  const rowStart = new Int32Array(rows + 2);
  const column = new Int32Array(values.rowStart[rows] + rows + columns);
  const value = new Float64Array(column.length);
  let size = 0;
  for (let row = 0; row < rows; row++) {
    size++;
    for (let entry = values.rowStart[row]; entry < values.rowStart[row + 1]; entry++) {
      if (values.value[entry] === 0) continue;
      column[size] = values.column[entry];
      value[size++] = values.value[entry];
    }
    rowStart[row + 1] = size;
  }
  for (let outcome = 0; outcome < columns; outcome++) column[size++] = outcome;
  rowStart[rows + 1] = size;

  const mass = new Float64Array(rows + 1);
  const target = wholeMasses(odds);
  mass.set(wholeMasses(weights));
  target[0] += mass[rows] = 2 * WHOLE_MASS;
  return {
    start: rowStart.subarray(0, -1),
    end: rowStart.subarray(1),
    column: column.subarray(0, size),
    value: value.subarray(0, size),
    mass,
    target,
    leeway: target.map(sliverOf),
  };
}

/** HiGHS answers in floating point, so its prices go to the native solver to be made exact. */
function guessFor(
  problem: SparseProblem,
  { highs, hint }: PricingProblem,
): Float64Array | undefined {
  const guess = highs ? solveWithHighs(highs, problem).prices : hint;
  return guess?.map((price) => Math.min(MAX_AMOUNT, Math.max(0, Math.round(price) || 0)));
}

/** Moves to "nothing" the odds of what the seller keeps for its reserve. */
function afterReserves(
  input: PricingProblem,
  { column, target }: SparseProblem,
  sellerPlan: Plan,
): { odds: Float64Array; movedOdds: number } {
  const odds = input.odds.slice();
  let movedOdds = 0;
  for (let share = 0; share < sellerPlan.row.length; share++) {
    const outcome = column[sellerPlan.entry[share]];
    const [kept, whole] = [sellerPlan.mass[share], target[outcome]];
    if (input.reserves[outcome] === 0 || isSliver(kept, whole)) continue;
    const moved = isSliver(whole - kept, whole) ? odds[outcome] : kept / WHOLE_MASS;
    odds[outcome] -= moved;
    movedOdds += moved;
  }
  odds[0] = Math.max(0, odds[0]) + movedOdds;
  return { odds, movedOdds };
}
