import { createRandom } from '../../src/engine/random.js';
import { priceMarket, type MarketSpec } from '../../src/index.js';
import { below, several } from './random-markets.js';

/** The first bidder wants the pair or nothing, and the second would pay 90 for its first item. */
const pairFirst: MarketSpec = {
  decimals: 0,
  items: [{ id: 'left' }, { id: 'right' }],
  segments: [
    {
      id: 'early',
      count: 1,
      values: [{ bids: [{ items: ['left', 'right'], value: 120 }] }, { bids: [] }],
    },
    { id: 'late', count: 1, values: [{ unitDemand: { left: 90 } }] },
  ],
  order: ['early', 'late'],
};

async function pricesOf(spec: MarketSpec, ...bundles: string[][]) {
  const menu = (await priceMarket(spec)).menu();
  return bundles.map((items) => Number(menu.quote(items)));
}

test('an item is quoted at no more than a listed bundle that holds it', async () => {
  expect(await pricesOf(pairFirst, ['left', 'right'], ['left'])).toEqual([60, 60]);
});

test('with no surcharges, a pair costs no more than its items', async () => {
  // The later bidder needs just one of the two, so only the pair takes anything from them.
  const late = { id: 'late', count: 1, values: [{ unitDemand: { left: 90, right: 90 } }] };
  const items = [
    { id: 'left', reserve: 10 },
    { id: 'right', reserve: 20 },
  ];
  const spec = { ...pairFirst, items, segments: [pairFirst.segments![0], late] };
  const bundles = [['left', 'right'], ['left'], ['right']];
  expect(await pricesOf(spec, ...bundles)).toEqual([75, 20, 20]);
  expect(await pricesOf({ ...spec, pricing: { surcharges: false } }, ...bundles)).toEqual([
    40, 20, 20,
  ]);
});

test.each([
  // Any price from 0 to 120 has the same odds.
  ['auto', 0, 25, 50],
  ['auto', 101, 25, 125],
  ['auto', 0, 500, 500],
  // 120 would round up, past all that the buyer will pay.
  ['revenue', 0, 25, 100],
])('under %s with a reserve of %d, a step of %d gives %d', async (kind, reserve, step, price) => {
  const segments = [{ id: 'all', count: 1, values: [{ unitDemand: { vase: 120 } }, { bids: [] }] }];
  const spec = { items: [{ id: 'vase', reserve }], segments, policy: { kind }, pricing: { step } };
  expect(await pricesOf(spec, ['vase'])).toEqual([price]);
});

test.each([
  [0, /^pricing\.step: .*above 0/],
  [0.5, /^pricing\.step: .*more digits/],
])('a step of %d is refused', async (step, message) => {
  await expect(priceMarket({ ...pairFirst, pricing: { step } })).rejects.toThrow(message);
});

test('with no sale, the prices of items that sell in rows hardly ever leap up', async () => {
  const random = createRandom(1);
  const ids = several(20, (at) => `plot ${at}`);
  const row = () => {
    const length = 3 + below(6, random);
    const start = below(21 - length, random);
    return { items: ids.slice(start, start + length), value: length * (50 + below(100, random)) };
  };
  const values = several(150, () => ({ bids: several(3, row) }));
  const sale = await priceMarket({
    items: ids.map((id) => ({ id })),
    segments: [{ id: 'all', count: 12, values }],
  });
  const turns = several(12, (turn) => {
    const menu = sale.menu({ after: several(turn, () => ({ segment: 'all', items: [] })) });
    return ids.map((id) => Number(menu.quote([id])));
  });
  const leaps = turns
    .slice(1)
    .flatMap((prices, turn) => prices.filter((price, item) => price > 1.1 * turns[turn][item]));
  expect(sale.policy).toBe('lookahead');
  expect(leaps.length).toBeLessThan(0.05 * 11 * 20);
});
