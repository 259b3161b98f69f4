import type { Highs } from '../highs.js';

export type Entry = readonly [row: number, coefficient: number];

export interface Solution {
  values: Float64Array;
  /** What one more unit of each row's bound would add. Meaningless for a whole-number solve. */
  duals: Float64Array;
  /** No solution is worth more. For a linear solve that is `optimal`, it is this one's worth. */
  bound: number;
  optimal: boolean;
  /** Simplex iterations, weighed by the program's size: very roughly, microseconds. */
  work: number;
}

/** HiGHS works to absolute tolerances, so gains are scaled down to about this size. */
const LARGEST_GAIN = 2 ** 24;
/** A program that needs more is tangled enough for the interior-point method to be quicker. */
const MOST_PIVOTS = 3_000;
/** A whole-number solve does not look for solutions that are better by this much or less. */
const WHOLE_GAP = 0.5;

/** A sparse program that maximises its gain over columns that are never negative. */
export class LinearProgram {
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly gains: number[] = [];
  private readonly whole: (0 | 1)[] = [];
  private readonly starts = [0];
  private readonly rows: number[] = [];
  private readonly coefficients: number[] = [];

  get columnCount(): number {
    return this.gains.length;
  }

  addRow(upper: number, lower = -Infinity): number {
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  /** A row may appear in `entries` only once. `whole` counts only in `solveWhole`. */
  addColumn(gain: number, entries: Iterable<Entry>, whole = true): number {
    for (const [row, coefficient] of entries) {
      this.rows.push(row);
      this.coefficients.push(coefficient);
    }
    this.starts.push(this.rows.length);
    this.whole.push(whole ? 1 : 0);
    return this.gains.push(gain) - 1;
  }

  solve(highs: Highs): Solution {
    return this.run(highs);
  }

  /** For whole gains. It is bounded by nodes and not by time, so that it replays exactly. */
  solveWhole(highs: Highs, maxNodes: number): Solution {
    return this.run(highs, maxNodes);
  }

  private run(highs: Highs, maxNodes?: number): Solution {
    const numCols = this.gains.length;
    const numRows = this.rowUpper.length;
    if (numCols === 0) {
      const duals = new Float64Array(numRows);
      return { values: new Float64Array(), duals, bound: 0, optimal: true, work: 0 };
    }
    const largest = this.gains.reduce((most, gain) => Math.max(most, Math.abs(gain)), LARGEST_GAIN);
    const unit = 2 ** Math.ceil(Math.log2(largest / LARGEST_GAIN));
    const { starts, rows: indices, coefficients: values } = this;
    const data = {
      numCols,
      numRows,
      sense: highs.constants.objectiveSense.maximize,
      colCost: this.gains.map((gain) => gain / unit),
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(Infinity),
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      matrix: { format: 'csc' as const, numRows, numCols, starts, indices, values },
      ...(maxNodes !== undefined && { integrality: this.whole }),
    };
    return highs.withModel(data, (model) => {
      model.options.set({
        output_flag: false,
        ...(maxNodes === undefined
          ? { presolve: 'off', simplex_iteration_limit: MOST_PIVOTS }
          : { mip_max_nodes: maxNodes, mip_rel_gap: 0, mip_abs_gap: WHOLE_GAP / unit }),
      });
      let { modelStatus } = model.run();
      const iterations = Number(model.info.get('simplex_iteration_count'));
      if (modelStatus === highs.constants.modelStatus.iterationLimit) {
        model.options.set({ solver: 'ipm', simplex_iteration_limit: 2 ** 31 - 1 });
        ({ modelStatus } = model.run());
      }
      const optimal = modelStatus === highs.constants.modelStatus.optimal;
      if (!optimal && modelStatus !== highs.constants.modelStatus.solutionLimit) {
        throw new Error(`HiGHS stopped with status ${modelStatus}`);
      }
      const { colValue, rowDual } = model.getSolution();
      const bound = optimal ? model.getObjectiveValue() : Number(model.info.get('mip_dual_bound'));
      const duals = rowDual.map((dual) => dual * unit);
      const work = (1_000 + (iterations * (numRows + numCols)) / 25) * (maxNodes ? 10 : 1);
      const gap = maxNodes === undefined ? 0 : WHOLE_GAP;
      return { values: colValue, duals, bound: bound * unit + gap, optimal, work };
    });
  }
}
