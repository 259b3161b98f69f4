import { createRandom } from '../../src/engine/random.js';
import { priceMarket, rehearse, type MarketSpec, type ValuationSpec } from '../../src/index.js';
import { dice } from '../guarantees/instances.js';
import { BUYERS, postedRevenue, smallSale } from './small-sales.js';

const policy = { kind: 'revenue' };
const oneBuyer = (values: ValuationSpec[], more: Partial<MarketSpec> = {}): MarketSpec => ({
  segments: [{ id: 'all', count: 1, values }],
  policy,
  ...more,
});
const earned = async (market: MarketSpec) => postedRevenue(await priceMarket(market), 1);
const idsUpTo = (count: number) => Array.from({ length: count }, (_, at) => `item${at}`);
const uniform = (items: number) => [
  {
    additive: Object.fromEntries(idsUpTo(items).map((id) => [id, { uniform: [0, 100] }])),
  } as ValuationSpec,
];

const mugs = oneBuyer(
  [{ bids: [100, 190, 270].map((value, at) => ({ items: Array(at + 1).fill('mug'), value })) }],
  { items: [{ id: 'mug', stock: 3 }] },
);

test('a buyer whose values fall with quantity pays their whole value for all three', async () => {
  expect(await earned(mugs)).toBe(270);
});

test('the fixed prices that it is compared with find the 80 a unit that sells all three', async () => {
  const [{ revenue }] = await rehearse({ market: mugs, runs: 2 });
  expect(revenue.bestFlatPrice.mean).toBeCloseTo(3 * 79.99);
  expect(revenue.bestPriceList.mean).toBeCloseTo(3 * 79.99);
});

test('two items worth 100 or 200 each earn 225 as a pair, where apart they earn 200', async () => {
  const values = [100, 200].flatMap((hat) =>
    [100, 200].map((scarf) => ({ additive: { hat, scarf } })),
  );
  expect(await earned(oneBuyer(values))).toBe(225);
});

test.each(BUYERS)(
  'it earns what the best menus do, by enumeration, from %s buyers',
  async (buyers) => {
    for (let seed = 0; seed < 8; seed++) {
      const { market, best } = smallSale(createRandom(seed, buyers), buyers);
      expect(postedRevenue(await priceMarket(market), market.segments[0].count)).toBeCloseTo(
        best,
        6,
      );
    }
  },
);

test('for two uniform items it finds the known optimum: 2/3 for one, and (4 - √2)/3 for both', async () => {
  const menu = (await priceMarket(oneBuyer(uniform(2)))).menu();
  const [a, b, both] = [['item0'], ['item1'], idsUpTo(2)].map(
    (items) => Number(menu.quote(items)) / 100,
  );
  // The areas of the unit square in which each is bought.
  const [onlyA, onlyB] = [(1 - a) * (both - a), (1 - b) * (both - b)];
  const pair = (1 - both + b) * (1 - both + a) - (a + b - both) ** 2 / 2;
  expect(a * onlyA + b * onlyB + both * pair).toBeGreaterThan((0.995 * (12 + 2 * Math.SQRT2)) / 27);
});

test('on 12 items, new buyers take their best bundle, and pay far more than item prices would earn', async () => {
  const ids = idsUpTo(12);
  const menu = (await priceMarket(oneBuyer(uniform(12), { pricing: { samples: 1500 } }))).menu();
  const bundles = Array.from({ length: 2 ** 12 }, (_, bits) =>
    ids.filter((_, at) => bits & (1 << at)),
  );
  const prices = bundles.map((items) => Number(menu.quote(items)));
  const { below } = dice(1);
  let revenue = 0;
  for (let buyer = 0; buyer < 100; buyer++) {
    const additive = Object.fromEntries(ids.map((id) => [id, below(100)]));
    const valueOf = (items: readonly string[]) => items.reduce((sum, id) => sum + additive[id], 0);
    const { items, price } = menu.choose({ additive });
    const most = Math.max(...bundles.map((bundle, at) => valueOf(bundle) - prices[at]));
    expect(valueOf(items) - Number(price)).toBeCloseTo(most, 6);
    revenue += Number(price) / 100;
  }
  // Each item alone earns at most 25.
  expect(revenue).toBeGreaterThan(1.25 * 12 * 25);
  const isRising = (bits: number) => ids.every((_, at) => prices[bits | (1 << at)] >= prices[bits]);
  expect([...prices.keys()].every(isRising)).toBe(true);
});

test('discounts keep to the step, and to the reserves', async () => {
  const items = idsUpTo(3).map((id) => ({ id, reserve: 12 }));
  const pricing = { step: 5, surcharges: false, samples: 1000 };
  const menu = (await priceMarket(oneBuyer(uniform(3), { items, pricing }))).menu();
  const [one, two, three] = [1, 2, 3].map((size) => Number(menu.quote(idsUpTo(size))));
  expect([one % 5, two % 5, three % 5]).toEqual([0, 0, 0]);
  expect(three).toBeGreaterThanOrEqual(36);
  expect(three).toBeLessThan(0.8 * 3 * one);
});

test('a sale that learns lowers its bundle price when buyers walk away, and keeps the discount', async () => {
  const sale = await priceMarket({
    items: idsUpTo(3).map((id) => ({ id, stock: 40 })),
    segments: [{ id: 'all', count: 30, values: uniform(3) }],
    pricing: { samples: 500 },
    learning: true,
    policy,
  });
  const later = sale.menu({ after: Array(12).fill({ segment: 'all', items: [] }) });
  expect(Number(later.quote(idsUpTo(3)))).toBeLessThan(0.8 * Number(sale.menu().quote(idsUpTo(3))));
  expect(Number(later.quote(idsUpTo(3)))).toBeLessThan(0.8 * 3 * Number(later.quote(['item0'])));
});

test('with 20 samples, holding back earns more from new buyers than fitting the samples', async () => {
  const { list, random } = dice(2);
  const amount = () => Math.round(-40 * Math.log(1 - random()));
  const draw = () => ({ unitDemand: Object.fromEntries(idsUpTo(4).map((id) => [id, amount()])) });
  const unseen = list(300, draw);
  const earnedFrom = async (values, samplesAre) => {
    const sale = await priceMarket(oneBuyer(values, { policy: { ...policy, samplesAre } }));
    const menu = sale.menu();
    return unseen.reduce((sum, buyer) => sum + Number(menu.choose(buyer).price), 0);
  };
  // One set of 20 is too noisy to tell them apart.
  const gains: number[] = [];
  for (const values of list(40, () => list(20, draw))) {
    gains.push((await earnedFrom(values, 'examples')) - (await earnedFrom(values, 'complete')));
  }
  const mean = gains.reduce((sum, gain) => sum + gain) / gains.length;
  const stderr = Math.hypot(...gains.map((gain) => gain - mean)) / gains.length;
  expect(mean).toBeGreaterThan(2 * stderr);
});
