import { createRandom } from '../../src/engine/random.js';
import { denseProblem, type Problem } from '../../src/engine/transport/problem.js';
import { scanUtilities } from '../../src/engine/transport/workspace.js';
import { randomMatrix } from './random-problems.js';

describe.each([
  [9_000, 1],
  [700, 7],
  [200, 70],
  [4, 5_001],
])('scans of %d rows of %d', (rows, columns) => {
  const random = createRandom(rows);
  const matrix = randomMatrix({ rows, columns, levels: 30, density: 1 }, random);
  const prices = new Float64Array(columns).map(() => Math.floor(20 * random()));
  const dense = denseProblem(Float64Array.from(matrix.flat()), new Float64Array(rows), prices);
  const sparse = { ...dense, column: new Int32Array(rows * columns).map((_, at) => at % columns) };

  test.each([
    ['dense', dense, 1],
    ['sparse', sparse, 1],
    ['scattered dense', dense, 3],
    ['scattered sparse', sparse, 3],
  ])('find what a plain loop finds on %s rows', (_, whole: Problem, step) => {
    const isTaken = (_: unknown, row: number) => row % step === 0;
    const problem = {
      ...whole,
      start: whole.start.filter(isTaken),
      end: whole.end.filter(isTaken),
    };
    const utilities: number[] = [];
    scanUtilities(problem, prices, (_, batch) => utilities.push(...batch));
    const gains = matrix.filter(isTaken).map((row) => row.map((value, at) => value - prices[at]));
    expect(utilities).toEqual(gains.map((row) => Math.max(...row)));
  });
});
