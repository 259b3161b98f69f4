import { bundleOf } from '../../src/engine/market/bundle.js';
import { createMarket } from '../../src/engine/market/market.js';
import { formatAmount, parseAmount } from '../../src/engine/market/money.js';
import { feasibility } from '../../src/engine/market/stock.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { createRandom } from '../../src/engine/random.js';
import { marketWarnings } from '../../src/engine/market/warnings.js';

const items = [{ id: 'a', stock: 2 }, { id: 'b' }, { id: 'c' }];
const withValues = (...values: unknown[]) => ({ items, segments: [{ id: 's', count: 2, values }] });
const valid = withValues({ unitDemand: { a: 1 } });

test.each<[object, string[], number]>([
  [
    {
      bids: [
        { items: ['a'], value: 3 },
        { items: ['b', 'a'], value: 5 },
      ],
    },
    ['a', 'b', 'c'],
    5,
  ],
  [{ bids: [{ items: ['a', 'a'], value: 5 }] }, ['a', 'b'], 0],
  [{ bids: [] }, ['a'], 0],
  [{ additive: { a: 1, b: '2.25' } }, ['a', 'a', 'b'], 3.25],
  [{ unitDemand: { a: 1, b: 2 } }, ['a', 'b'], 2],
  [{ xos: [{ a: 3 }, { b: 2, c: 2 }] }, ['a', 'b', 'c'], 4],
  [{ additive: { a: 4, b: 4 }, budget: 5 }, ['a', 'b'], 5],
  [{ additive: { a: 4, b: 4 }, budget: 5, scale: 2 }, ['a', 'b'], 10],
])('%j values %j at %d', (valuation, ids, value) => {
  const market = createMarket(withValues(valuation));
  const drawn = market.distributions[0].draw(createRandom(1));
  expect(valueOf(drawn, bundleOf(market, ids, ''))).toBe(100 * value);
});

test.each<[object, number]>([
  [{ uniform: [10, 30] }, 20],
  [{ normal: { mean: 0, sd: 10 } }, 10 / Math.sqrt(2 * Math.PI)],
  [{ lognormal: { median: 10, sigma: 0.5 } }, 10 * Math.exp(0.125)],
  [{ exponential: 7 }, 7],
  [{ pareto: { min: 10, alpha: 5 } }, 12.5],
  [{ oneOf: [{ value: 4, weight: 3 }, { value: 8 }] }, 5],
])('draws of %j have the mean %d', (amount, mean) => {
  const [distribution] = createMarket(withValues({ unitDemand: { a: amount } })).distributions;
  const { valuations } = distribution.samples(20_000, createRandom(1));
  const total = valuations.reduce((sum, valuation) => sum + valueOf(valuation, [0]), 0);
  expect(Math.abs(total / 20_000 / 100 / mean - 1)).toBeLessThan(0.03);
});

test('stored samples are used exactly, weights included', () => {
  const market = createMarket(withValues({ bids: [], weight: 3 }, { unitDemand: { a: 1 } }));
  expect([...market.distributions[0].samples(999, createRandom(1)).weights]).toEqual([0.75, 0.25]);
});

test('a bundle must fit the stock, each limit and the cap on units', () => {
  const limits = [{ items: ['b', 'c'], max: 1 }];
  const market = createMarket({ ...valid, limits, maxUnitsPerBidder: 2 });
  const bundles = [
    [0, 0],
    [0, 1],
    [1, 1],
    [1, 2],
    [0, 0, 1],
  ];
  expect(bundles.map(feasibility(market, [2, 1, 1]))).toEqual([true, true, false, false, false]);
  expect(feasibility(market, [2, 0, 1])([2])).toBe(false);
});

test('the currency sets the decimals, and amounts keep every digit', () => {
  expect(createMarket({ ...valid, currency: 'JPY' }).decimals).toBe(0);
  expect(createMarket({ ...valid, currency: 'JPY', decimals: 6 }).decimals).toBe(6);
  for (const text of ['0.07', '1.10', '4.35', '89999999999.99']) {
    expect(formatAmount(parseAmount(text, 2, ''), 2)).toBe(text);
    expect(formatAmount(parseAmount(Number(text), 2, ''), 2)).toBe(text);
  }
});

const AT = 'segments[0].values[0]';

test.each<[unknown, string, RegExp]>([
  [withValues({ unitDemand: { a: NaN } }), `${AT}.unitDemand.a`, /NaN|number/],
  [withValues({ unitDemand: { a: -1 } }), `${AT}.unitDemand.a`, /negative/],
  [withValues({ unitDemand: { a: 1e300 } }), `${AT}.unitDemand.a`, /too large/],
  [withValues({ unitDemand: { a: '1.005' } }), `${AT}.unitDemand.a`, /more digits/],
  [withValues({ unitDemand: { a: 'ten' } }), `${AT}.unitDemand.a`, /not a number/],
  [withValues({ unitDemand: { z: 1 } }), `${AT}.unitDemand.z`, /unknown item "z"/],
  [withValues({ unitDemand: { a: { uniform: [5, 1] } } }), `${AT}.unitDemand.a`, /./],
  [withValues({ unitdemand: { a: 1 } }), AT, /unitDemand/],
  [withValues({ additive: { a: 1 }, bids: [] }), AT, /one of/],
  [withValues({ bids: [{ items: [], value: 1 }] }), `${AT}.bids[0].items`, /./],
  [withValues(), 'segments[0].values', /no samples/],
  [{ ...valid, items: [{ id: 'a', stok: 1 }] }, 'items[0]', /stock/],
  [{ ...valid, items: [{ id: 'a', stock: 1.5 }] }, 'items[0].stock', /whole/],
  [{ ...valid, items: [{ id: 'a' }, { id: 'a' }] }, 'items[1].id', /twice/],
  [{ ...valid, order: ['s'] }, 'order', /count is 2/],
  [{ ...valid, limits: [{ items: ['z'], max: 1 }] }, 'limits[0].items', /unknown item/],
  [{ ...valid, pricing: { stance: 'top' } }, 'pricing.stance', /highest/],
  [{ items }, 'segments', /missing/],
])('a wrong market is refused with its place and cause: %#', (spec, place, reason) => {
  expect(() => createMarket(spec)).toThrow(
    expect.objectContaining({
      name: 'InputError',
      place: expect.stringContaining(place),
      reason: expect.stringMatching(reason),
    }),
  );
});

test('parallel turns with no cap on units get a warning', () => {
  const segments = [{ id: 'all', count: 9, values: [{ additive: { a: 5 } }] }];
  const warningsWith = (maxUnitsPerBidder?: number) =>
    marketWarnings(createMarket({ segments, parallelTurns: 3, maxUnitsPerBidder })).join();
  expect(warningsWith()).toContain('cannot run in parallel');
  expect(warningsWith(1)).not.toContain('parallel');
});

test("an item's description and group change nothing else in the market, and have limits", () => {
  const described = (more: object) => ({
    ...valid,
    items: [{ ...items[0], ...more }, items[1], items[2]],
  });
  const texts = { description: 'Two\n\n**lines**', group: 'Letters' };
  const [bare, market] = [createMarket(valid), createMarket(described(texts))];
  expect(Object.keys(bare.items[0])).toEqual(['id', 'name', 'stock', 'reserve']);
  expect(market.items).toEqual([{ ...bare.items[0], ...texts }, ...bare.items.slice(1)]);
  for (const [key, text] of [
    ['description', 'x'.repeat(2001)],
    ['description', '\0'],
    ['group', 'x'.repeat(201)],
  ]) {
    expect(() => createMarket(described({ [key]: text }))).toThrow(`items[0].${key}`);
  }
});
