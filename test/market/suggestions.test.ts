import { createMarket } from '../../src/engine/market/market.js';
import { type PricedBundle, suggest, suggestionsFor } from '../../src/engine/market/suggestions.js';
import { assemble } from '../../src/server/features/samples/stored-market.js';

const bids = (bundle: string, ...amounts: number[]): PricedBundle[] =>
  amounts.map((amount) => ({ items: bundle.split('+'), amount, weight: 1 }));

const reservesOf = (...groups: PricedBundle[][]): Record<string, number> =>
  Object.fromEntries(suggest(groups, 2).reserves.map(({ id, reserve }) => [id, reserve]));

test.each([
  [1019.49, 2, 20, 500],
  [2500, 2, 50, 1200],
  [99, 2, 1, 49],
  [12.34567, 2, 0.2, 6],
  [0.137, 2, 0.01, 0.06],
  [15, 0, 1, 7],
])(
  'a typical bid of %d with %i decimals gives the step %d and the reserve %d',
  (amount, decimals, step, reserve) => {
    expect(suggest([bids('a', 0, 0, 0, amount / 9, amount, amount * 9)], decimals)).toEqual({
      step,
      reserves: [{ id: 'a', reserve }],
    });
  },
);

test('the segment that bids least sets the reserve', () => {
  expect(reservesOf(bids('a', 900, 1000, 1100), bids('a', 100))).toEqual({ a: 50 });
});

test('an item that is only in bundles gets half of what it adds, or of an even split', () => {
  const all = [...bids('a', 100), ...bids('a+b', 500), ...bids('c+d+d', 600)];
  expect(reservesOf(all)).toEqual({ a: 50, b: 200, c: 100, d: 100 });
});

test('where most bid on a bundle far below its parts, the reserves leave them in', () => {
  const parts = ['a', 'b', 'c', 'd'].flatMap((id) => bids(id, 100));
  expect(reservesOf([...parts, ...bids('a+b+c+d', 120, 120, 120)])).toEqual({
    a: 15,
    b: 15,
    c: 15,
    d: 15,
  });
});

test("a market's finer decimals do not make a step finer than its currency's coin", () => {
  const values = [{ additive: { a: 0.12345, b: 0 } }];
  const market = createMarket({
    currency: 'USD',
    decimals: 5,
    segments: [{ id: 'x', count: 1, values }],
  });
  expect(suggestionsFor(market)).toEqual({ step: 0.01, reserves: [{ id: 'a', reserve: 0.06 }] });
});

test("a sample set is rounded to the market's decimals only where the market says so", () => {
  const samples = [
    { bids: [{ items: ['a'], value: '1.00500' }], budget: 2.344 },
    { xos: [{ a: 0.004 }] },
  ];
  const sets = [{ name: 'Fine', samples: JSON.stringify(samples), items: ['a'], decimals: 3 }];
  const valuesWith = (round?: boolean) =>
    assemble({
      spec: { segments: [{ id: 'x', count: 1, values: { sampleSet: 'id', round } }] },
      sets,
    }).spec.segments![0].values;
  expect(valuesWith(true)).toEqual([
    { bids: [{ items: ['a'], value: 1.01 }], budget: 2.34 },
    { xos: [{ a: 0 }] },
  ]);
  expect(() => valuesWith()).toThrow('has amounts with 3 decimals');
});
