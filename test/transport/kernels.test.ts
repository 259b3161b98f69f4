import { spawnSync } from 'node:child_process';
import { createRandom } from '../../src/engine/random.js';
import { denseProblem, type Problem } from '../../src/engine/transport/problem.js';
import { scanContenders, scanUtilities } from '../../src/engine/transport/row-scans.js';
import { randomMatrix } from './random-problems.js';

test('the compiled kernels are those of their source', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/kernels/compile.js', '--check']);
  expect([status, `${stderr}`]).toEqual([0, '']);
});

describe.each([
  [9_000, 1],
  [700, 7],
  [200, 70],
  [4, 5_001],
])('scans of %d rows of %d', (rows, columns) => {
  const random = createRandom(rows);
  const matrix = randomMatrix({ rows, columns, levels: 30, density: 1 }, random);
  const prices = new Float64Array(columns).map(() => Math.floor(20 * random()));
  const radii = prices.map(() => 1 + Math.floor(3 * random()));
  const dense = denseProblem(Float64Array.from(matrix.flat()), new Float64Array(rows), prices);
  const sparse = { ...dense, column: new Int32Array(rows * columns).map((_, at) => at % columns) };

  test.each([
    ['dense', dense, 1],
    ['sparse', sparse, 1],
    ['scattered dense', dense, 3],
    ['scattered sparse', sparse, 3],
  ])('agree with plain loops on %s rows', (_, whole: Problem, step) => {
    const isTaken = (_: unknown, row: number) => row % step === 0;
    const problem = {
      ...whole,
      start: whole.start.filter(isTaken),
      end: whole.end.filter(isTaken),
    };
    const [utilities, contenders]: [number[], string[]] = [[], []];
    scanUtilities(problem, prices, (_, batch) => utilities.push(...batch));
    scanContenders(problem, prices, radii, (_, count, places) => {
      for (let at = 0; count-- > 0; at += 1 + places[at]) {
        contenders.push(places.slice(at + 1, at + 1 + places[at]).join());
      }
    });

    const gains = matrix.filter(isTaken).map((row) => row.map((value, at) => value - prices[at]));
    expect(utilities).toEqual(gains.map((row) => Math.max(...row)));
    const expected = gains.map((row) => {
      const sure = Math.max(...row.map((gain, at) => gain - radii[at]));
      return [...row.keys()].filter((at) => row[at] + radii[at] > sure).join();
    });
    expect(contenders).toEqual(expected);
  });
});
