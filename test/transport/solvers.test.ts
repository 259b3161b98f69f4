import fc from 'fast-check';
import { loadHighs } from '../../src/engine/highs.js';
import { createRandom } from '../../src/engine/random.js';
import { solveWithHighs } from '../../src/engine/transport/highs-solver.js';
import { solveNative } from '../../src/engine/transport/native-solver.js';
import { flawIn } from '../../src/engine/transport/optimality.js';
import { denseProblem, wholeMasses } from '../../src/engine/transport/problem.js';
import { solveTransport } from '../../src/engine/transport/solve-transport.js';
import {
  bestTotal,
  oddsOf,
  randomMatrix,
  randomShares,
  shapes,
  tinyProblems,
} from './random-problems.js';

const flat = (matrix: number[][]) => Float64Array.from(matrix.flat());

/** An upper bound on the welfare, which only optimal prices attain. */
function dualBound(
  matrix: number[][],
  weights: Float64Array,
  targets: Float64Array,
  prices: Float64Array,
) {
  const gains = matrix.map((row) => Math.max(...row.map((value, i) => value - prices[i])));
  return (
    gains.reduce((sum, gain, row) => sum + gain * weights[row], 0) +
    prices.reduce((sum, price, i) => sum + price * targets[i], 0)
  );
}

describe('solveTransport', () => {
  test('finds the optimum that brute force finds', () => {
    fc.assert(
      fc.property(tinyProblems(9), (problem) => {
        const { matrix, given } = problem;
        const { welfare } = solveTransport({ values: flat(matrix), targets: oddsOf(problem) });
        expect(welfare).toBeCloseTo(bestTotal(matrix, given) / matrix.length, 9);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('agrees with HiGHS on weighted samples and fractional targets, at whole prices', async () => {
    const highs = await loadHighs();
    fc.assert(
      fc.property(shapes, (shape) => {
        const random = createRandom(shape.seed);
        const matrix = randomMatrix(shape, random);
        const weights = randomShares(shape.rows, shape.skew, random);
        const targets = randomShares(shape.columns, shape.skew, random);
        const values = flat(matrix);
        const { prices, welfare } = solveTransport({ values, targets, weights });
        const peer = solveWithHighs(
          highs,
          denseProblem(values, wholeMasses(weights), wholeMasses(targets)),
        );
        const scaled = (amount: number) => amount / shape.levels;
        expect(scaled(welfare)).toBeCloseTo(scaled(peer.welfare), 6);
        expect(scaled(dualBound(matrix, weights, targets, prices))).toBeCloseTo(scaled(welfare), 9);
        expect(scaled(dualBound(matrix, weights, targets, peer.prices))).toBeCloseTo(
          scaled(welfare),
          6,
        );
        expect(prices.every(Number.isInteger)).toBe(true);
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  test.each([
    { rows: 6_000, columns: 5, levels: 1e13, density: 1, skew: 12 },
    { rows: 4_000, columns: 37, levels: 10, density: 0.2, skew: 1 },
    { rows: 1_500, columns: 130, levels: 1e4, density: 1, skew: 6 },
    { rows: 3, columns: 4_500, levels: 100, density: 0.5, skew: 0 },
  ])('attains the dual bound on $rows x $columns values up to $levels', (shape) => {
    const random = createRandom(shape.rows);
    const matrix = randomMatrix(shape, random);
    const weights = randomShares(shape.rows, shape.skew, random);
    const targets = randomShares(shape.columns, shape.skew, random);
    const { prices, welfare } = solveTransport({ values: flat(matrix), targets, weights });
    expect(dualBound(matrix, weights, targets, prices) / welfare).toBeCloseTo(1, 9);
  });

  test('sorts 50,000 samples by quality when each outcome is a larger quantity', () => {
    const [rows, columns] = [50_000, 10];
    const values = new Float64Array(rows * columns).map(
      (_, i) => Math.floor(i / columns) * (i % columns),
    );
    const { welfare } = solveTransport({ values, targets: Array(columns).fill(1 / columns) });
    let total = 0;
    for (let row = 0; row < rows; row++) total += row * Math.floor((row * columns) / rows);
    expect(welfare).toBeCloseTo(total / rows, 3);
  });

  test('prices an outcome with no target out of reach, and ignores a sample with no weight', () => {
    const { prices, welfare } = solveTransport({
      values: Float64Array.of(0, 10, 70, 0, 20, 90, 0, 500, 0),
      targets: [0.5, 0.5, 0],
      weights: [0.5, 0.5, 0],
    });
    expect(welfare).toBe(10);
    expect(70 - prices[2]).toBeLessThanOrEqual(0);
    expect(90 - prices[2]).toBeLessThanOrEqual(20 - prices[1]);
  });

  test.each([
    [{ targets: [0.5, 0.4] }, 'targets: must sum to 1, not 0.9'],
    [{ targets: [] }, 'targets: must sum to 1, not 0'],
    [{ targets: [1.5, -0.5] }, 'targets[1]: must be 0 or more, not -0.5'],
    [{ weights: [1] }, 'weights: has 1 entries for 2 samples'],
    [{ weights: [NaN, 1] }, 'weights[0]: must be 0 or more, not NaN'],
    [{ values: Float64Array.of(1, 2, 3) }, 'values: must hold one or more rows of 2 values'],
    [{ values: new Float64Array() }, 'values: must hold one or more rows of 2 values'],
    ...[0.5, -1, NaN, Infinity, 1e14].map((bad): [object, string] => [
      { values: Float64Array.of(0, 1, 0, bad) },
      'values[3] (sample 1, outcome 1): must be a whole number',
    ]),
  ])('refuses %j with its place and cause', (change, message) => {
    const input = { values: Float64Array.of(0, 1, 0, 2), targets: [0.5, 0.5], ...change };
    expect(() => solveTransport(input)).toThrow(message);
  });
});

describe('the optimality check', () => {
  const ones = () => Float64Array.of(1, 1);
  const problem = denseProblem(Float64Array.of(0, 10, 0, 20), ones(), ones());
  const plan = (entries: number[], mass = ones()) => ({
    row: Int32Array.of(0, 1),
    entry: Int32Array.from(entries),
    mass,
  });

  test.each([
    [plan([0, 3]), 15, null],
    [plan([0, 3]), 9, 'sample 0 is not on a best outcome'],
    [plan([1, 2]), 15, 'sample 0 is not on a best outcome'],
    [plan([1, 3]), 5, 'outcome 0 does not have its odds'],
    [plan([0, 3], Float64Array.of(1, 0)), 15, 'sample 1 is not assigned in full'],
    [plan([2, 3]), 15, 'sample 0 is misplaced'],
    [plan([0, 3]), NaN, 'a price is not a number'],
  ])('passes only an optimal plan with prices that support it (%#)', (candidate, price, flaw) => {
    expect(flawIn(problem, { plan: candidate, prices: Float64Array.of(0, price) })).toBe(flaw);
  });

  test('lets an outcome miss its target by its leeway, and no more', () => {
    const solution = { plan: plan([0, 3]), prices: Float64Array.of(0, 15) };
    const flaws = [0.25, 0.125].map((each) =>
      flawIn(
        { ...problem, target: Float64Array.of(0.75, 1.25), leeway: Float64Array.of(1, each) },
        solution,
      ),
    );
    expect(flaws).toEqual([null, 'outcome 1 does not have its odds']);
  });

  test('stops the solver from returning a plan for targets that cannot be met', () => {
    expect(() => solveNative({ ...problem, target: Float64Array.of(1, 2) })).toThrow(
      'targets that cannot be met',
    );
  });
});
