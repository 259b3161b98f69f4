import type { Highs } from '../highs.js';
import { WHOLE_MASS, type Problem } from './problem.js';

/** HiGHS works to absolute tolerances, so values are scaled down to at most this. */
const LARGEST_COST = 2 ** 20;

/**
 * Solves a transport problem as a linear program: a variable for each entry, and an equation for
 * each row and column. The prices are the duals of the columns, with column 0 at 0. HiGHS computes
 * in floating point, so both results hold only to its tolerance.
 */
export function solveWithHighs(
  highs: Highs,
  { start, end, column, value, mass, target }: Problem,
): { prices: Float64Array; welfare: number } {
  const rows = mass.length;
  const costUnit = value.reduce((most, v) => Math.max(most, v), LARGEST_COST) / LARGEST_COST;
  const massUnit = WHOLE_MASS / rows;
  const indices = new Int32Array(2 * value.length);
  for (let row = 0; row < rows; row++) {
    for (let entry = start[row]; entry < end[row]; entry++) {
      indices[2 * entry] = row;
      indices[2 * entry + 1] = rows + (column ? column[entry] : entry - start[row]);
    }
  }
  const sums = Float64Array.from([...mass, ...target], (sum) => sum / massUnit);
  const size = { numCols: value.length, numRows: sums.length };
  const program = {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: value.map((v) => v / costUnit),
    colLower: new Float64Array(value.length),
    colUpper: new Float64Array(value.length).fill(highs.infinity),
    rowLower: sums,
    rowUpper: sums,
    matrix: {
      ...size,
      format: 'csc' as const,
      starts: new Int32Array(value.length + 1).map((_, entry) => 2 * entry),
      indices,
      values: new Float64Array(indices.length).fill(1),
    },
  };
  return highs.withModel(program, (model) => {
    // One equation is redundant, and presolve can take its rounding error for infeasibility.
    model.options.set({ output_flag: false, presolve: 'off' });
    model.run();
    const status = model.getModelStatus();
    if (status !== highs.constants.modelStatus.optimal) {
      throw new Error(`HiGHS did not solve the transport problem (status ${status})`);
    }
    const duals = model.getSolution().rowDual.subarray(rows);
    return {
      prices: duals.map((dual) => (dual - duals[0]) * costUnit),
      welfare: (model.getObjectiveValue() * costUnit) / rows,
    };
  });
}
