import fc from 'fast-check';
import type { SparseValues } from '../../src/engine/transport/problem.js';

/** A problem small enough for brute force: equal samples, each outcome owed a whole number of them. */
export interface TinyProblem {
  /** Column 0 is "nothing", worth 0. */
  matrix: number[][];
  /** An outcome for each sample, as some policy might give them. */
  given: number[];
}

export const tinyProblems = (mostValue: number): fc.Arbitrary<TinyProblem> =>
  fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 3 }))
    .chain(([rows, goods]) =>
      fc.array(
        fc.tuple(
          fc.array(fc.nat(mostValue), { minLength: goods, maxLength: goods }),
          fc.nat(goods),
        ),
        { minLength: rows, maxLength: rows },
      ),
    )
    .map((rows) => {
      const used = [...new Set([0, ...rows.map(([, outcome]) => outcome)])];
      return {
        matrix: rows.map(([values]) => used.map((outcome) => [0, ...values][outcome])),
        given: rows.map(([, outcome]) => used.indexOf(outcome)),
      };
    });

export function oddsOf({ matrix, given }: TinyProblem): Float64Array {
  const odds = new Float64Array(matrix[0].length);
  for (const outcome of given) odds[outcome] += 1 / given.length;
  return odds;
}

/** The highest total value over all ways to deal the given outcomes out to the samples. */
export function bestTotal(matrix: number[][], outcomes: number[]): number {
  if (matrix.length === 0) return 0;
  const totals = [...new Set(outcomes)].map(
    (outcome) =>
      matrix[0][outcome] +
      bestTotal(matrix.slice(1), outcomes.toSpliced(outcomes.indexOf(outcome), 1)),
  );
  return Math.max(...totals);
}

export function sparse(matrix: number[][]): SparseValues {
  const entries = matrix.map((row) => [...row.entries()].filter(([, value]) => value > 0));
  let size = 0;
  return {
    rows: matrix.length,
    columns: matrix[0].length,
    rowStart: Int32Array.from([0, ...entries.map((row) => (size += row.length))]),
    column: Int32Array.from(entries.flat(), ([column]) => column),
    value: Float64Array.from(entries.flat(), ([, value]) => value),
  };
}

/** Uneven shares that sum to 1, spread over several orders of magnitude when `skew` is large. */
export function randomShares(count: number, skew: number, random: () => number): Float64Array {
  const shares = Float64Array.from({ length: count }, () => Math.exp(skew * random()));
  const total = shares.reduce((sum, share) => sum + share);
  return shares.map((share) => share / total);
}

/** Values from 0 to `levels` steps, of which a share `density` is drawn and the rest are 0. */
export function randomMatrix(
  shape: { rows: number; columns: number; levels: number; density: number },
  random: () => number,
): number[][] {
  return Array.from({ length: shape.rows }, () =>
    Array.from({ length: shape.columns }, (_, column) =>
      column > 0 && random() < shape.density ? Math.round(random() * shape.levels) : 0,
    ),
  );
}

export const shapes = fc.record({
  rows: fc.integer({ min: 1, max: 300 }),
  columns: fc.integer({ min: 1, max: 24 }),
  levels: fc.constantFrom(1, 3, 20, 1e6, 1e13),
  density: fc.constantFrom(0.1, 0.5, 1),
  skew: fc.constantFrom(0, 1, 12),
  seed: fc.nat(),
});
