import fc from 'fast-check';
import { loadHighs } from '../../src/engine/highs.js';
import type { Stance } from '../../src/engine/market/spec.js';
import {
  postPrices,
  type PostedPrices,
  type PricingProblem,
} from '../../src/engine/reduction/duals/post-prices.js';
import { tieBreakOrder, tieShares } from '../../src/engine/reduction/tie-break.js';
import { createRandom } from '../../src/engine/random.js';
import {
  bestTotal,
  oddsOf,
  randomMatrix,
  randomShares,
  shapes,
  sparse,
  tinyProblems,
} from './random-problems.js';

const STANCES: Stance[] = ['lowest', 'middle', 'highest'];

function price(matrix: number[][], odds: ArrayLike<number>, rest: Partial<PricingProblem> = {}) {
  return postPrices({
    values: sparse(matrix),
    weights: new Float64Array(matrix.length).fill(1 / matrix.length),
    odds: Float64Array.from(odds),
    reserves: new Float64Array(odds.length),
    stance: 'middle',
    ...rest,
  });
}

/** What the samples do when shown the prices. */
function shop(matrix: number[][], weights: Float64Array, posted: PostedPrices) {
  const odds = new Float64Array(posted.prices.length);
  let welfare = 0;
  matrix.forEach((values, row) => {
    const gains = values.map((value, outcome) => value - posted.prices[outcome]);
    const most = Math.max(...gains);
    const best = [...gains.keys()].filter((outcome) => gains[outcome] === most);
    const ranks = best.map((i) => ({ tier: posted.tiers[i], tieWeight: posted.tieWeights[i] }));
    tieShares(ranks).forEach((share, i) => {
      odds[best[i]] += weights[row] * share;
      welfare += weights[row] * share * values[best[i]];
    });
  });
  return { odds, welfare };
}

const distance = (a: Float64Array, b: Float64Array) =>
  a.reduce((sum, each, i) => sum + Math.abs(each - b[i]), 0);

const randomCases = fc.tuple(shapes, fc.constantFrom(...STANCES), fc.boolean()).map((drawn) => {
  const [shape, stance, reserved] = drawn;
  const random = createRandom(shape.seed);
  const matrix = randomMatrix(shape, random);
  const weights = randomShares(shape.rows, shape.skew, random);
  const odds = randomShares(shape.columns, shape.skew, random);
  const reserves = odds.map((_, i) =>
    reserved && i > 0 && random() < 0.7 ? Math.round(random() * shape.levels) : 0,
  );
  return { matrix, odds, levels: shape.levels, random, rest: { weights, reserves, stance } };
});

describe('values of 10 or 20, equally likely', () => {
  const matrix = [
    [0, 10],
    [0, 20],
  ];

  test('sell with chance 0.25 at exactly 20, for a welfare of 5', () => {
    const posted = price(matrix, [0.75, 0.25]);
    expect([...posted.prices]).toEqual([0, 20]);
    const { odds, welfare } = shop(matrix, Float64Array.of(0.5, 0.5), posted);
    expect(odds[1]).toBeCloseTo(0.25, 7);
    expect(welfare).toBeCloseTo(5, 6);
  });

  test.each([0, 1e-16, 1e-10, -1e-10])(
    'sell with chance 0.5 at 10, 15 or 20 by stance, when the odds are off by %d',
    (dust) => {
      const odds = [0.5 - dust, 0.5 + dust];
      expect(STANCES.map((stance) => price(matrix, odds, { stance }).prices[1])).toEqual([
        10, 15, 20,
      ]);
    },
  );

  test('keep that range when each is repeated 30,000 times', () => {
    const many = Array.from({ length: 60_000 }, (_, row) => matrix[row % 2]);
    const half = many.slice(30_000).reduce((sum) => sum + 1 / 60_000, 0);
    expect(price(many, [1 - half, half]).prices[1]).toBe(15);
  });

  test('pay 20 for an outcome with tiny odds', () => {
    expect(price(matrix, [1, 1e-14]).prices[1]).toBe(20);
  });

  test('lose the odds of the lower value to a reserve of 12', () => {
    const posted = price(matrix, [0.25, 0.75], { reserves: Float64Array.of(0, 12) });
    expect(posted.movedOdds).toBe(0.25);
    expect([...posted.prices, ...posted.odds]).toEqual([0, 12, 0.5, 0.5]);
  });
});

test('the stances are the ends and the midpoint of all optimal prices that clear the reserves', () => {
  const MOST = 5;
  const reserveLists = fc.array(fc.constantFrom(0, 0, 1, 3), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(tinyProblems(MOST), reserveLists, (problem, drawn) => {
      const { matrix, given } = problem;
      const reserves = Float64Array.from(matrix[0], (_, i) => [0, ...drawn][i]);
      const total = bestTotal(matrix, given);
      let grid = [[0]];
      for (const reserve of reserves.slice(1)) {
        const range = [...Array(MOST + 1).keys()].slice(reserve);
        grid = grid.flatMap((prices) => range.map((each) => [...prices, each]));
      }
      const optimal = grid.filter((prices) => {
        const gains = matrix.map((row) => Math.max(...row.map((value, i) => value - prices[i])));
        return gains.reduce((sum, gain, row) => sum + gain + prices[given[row]], 0) === total;
      });

      const posted = STANCES.map((stance) => price(matrix, oddsOf(problem), { stance, reserves }));
      for (const each of posted) {
        expect(each.movedOdds > 0).toBe(optimal.length === 0);
        const weights = new Float64Array(matrix.length).fill(1 / matrix.length);
        expect(distance(shop(matrix, weights, each).odds, each.odds)).toBeLessThan(1e-5);
      }
      if (optimal.length === 0) return;
      const lowest = matrix[0].map((_, i) => Math.min(...optimal.map((prices) => prices[i])));
      const highest = matrix[0].map((_, i) => Math.max(...optimal.map((prices) => prices[i])));
      const middle = lowest.map((low, i) => Math.floor((low + highest[i]) / 2));
      expect(posted.map(({ prices }) => [...prices])).toEqual([lowest, middle, highest]);
      expect(optimal).toContainEqual(middle);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('samples that shop at the prices meet the odds, pay the reserves and beat a lottery', () => {
  fc.assert(
    fc.property(randomCases, ({ matrix, odds, levels, rest }) => {
      const posted = price(matrix, odds, rest);
      const seen = shop(matrix, rest.weights, posted);
      expect(distance(seen.odds, posted.odds)).toBeLessThan(1e-5);
      expect(distance(odds, posted.odds)).toBeCloseTo(2 * posted.movedOdds, 9);
      expect(posted.prices.every((p, i) => Number.isInteger(p) && p >= rest.reserves[i])).toBe(
        true,
      );

      const mean = (f: (i: number) => number, law: Float64Array) =>
        law.reduce((sum, chance, i) => sum + chance * f(i), 0);
      const lottery = mean((row) => mean((i) => matrix[row][i], odds), rest.weights);
      const cost = (law: Float64Array) => mean((i) => rest.reserves[i], law);
      const gain = seen.welfare - cost(posted.odds) - (lottery - cost(odds));
      expect(gain / levels).toBeGreaterThan(-1e-5);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('neither a hint nor the choice of solver changes a price', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(randomCases, ({ matrix, odds, levels, random, rest }) => {
      const plain = price(matrix, odds, rest);
      const wild = odds.map(() => (random() < 0.1 ? NaN : (random() - 0.2) * 2 * levels));
      for (const change of [{ highs }, { hint: plain.prices }, { hint: wild }]) {
        expect(price(matrix, odds, { ...rest, ...change }).prices).toEqual(plain.prices);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});

test('the drawn order puts each tied option first as often as its share says', () => {
  const options = [
    { tier: 1, tieWeight: 100 },
    { tier: 0, tieWeight: 1 },
    { tier: 0, tieWeight: 3 },
  ];
  const random = createRandom(6);
  const firsts = Array.from({ length: 10_000 }, () => tieBreakOrder(options, random)[0]);
  expect(tieShares(options)).toEqual([0, 0.25, 0.75]);
  expect(firsts).not.toContain(options[0]);
  expect(firsts.filter((first) => first === options[1]).length / 10_000).toBeCloseTo(0.25, 1.5);
});
