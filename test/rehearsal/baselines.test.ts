import { normalQuantile } from '../../src/engine/normal.js';
import { createRandom } from '../../src/engine/random.js';
import { rehearse, type MarketSpec } from '../../src/index.js';
import { daysOf, estimateOverSplits } from '../../src/rehearsal/statistics.js';
import { several } from '../pricing/random-markets.js';

const uniform = (item: string, top: number) =>
  several(100, (at) => ({ unitDemand: { [item]: (top * (at + 0.5)) / 100 } }));

test('the best price list has the closed-form price of each item, however unlike they are', async () => {
  const segments = [
    { id: 'pens', count: 4, values: uniform('pen', 10) },
    { id: 'pianos', count: 2, values: uniform('piano', 10_000) },
  ];
  const [report] = await rehearse({ market: { segments }, runs: 400 });
  const best = [
    { top: 10, bidders: 4 },
    { top: 10_000, bidders: 2 },
  ].map(({ top, bidders }, at) => {
    // As shares of the top value. The item sells unless every bidder is under its price.
    const results = (price: number) =>
      [price, (1 + price) / 2].map((gain) => gain * (1 - price ** bidders));
    const most = [0, 1].map((goal) =>
      Math.max(...several(1000, (step) => results(step / 1000)[goal])),
    );
    const { forRevenue, forWelfare } = report.priceList[at];
    return [results(forRevenue / top)[0] / most[0], results(forWelfare / top)[1] / most[1]];
  });
  expect(Math.min(...best.flat())).toBeGreaterThan(0.99);
});

test('for substitutes it comes within 1% of the best list by brute force', async () => {
  const random = createRandom(2);
  const rows = several(12, () => several(2, (at) => 1 + Math.floor(random() * 12 * (at + 1))));
  const values = rows.map(([a, b]) => ({ unitDemand: { a, b } }));
  const market = {
    decimals: 0,
    items: [{ id: 'a' }, { id: 'b' }],
    segments: [{ id: 'all', count: 3, values }],
  };
  const revenue = (prices: number[], left = [0, 1], bidders = 3): number => {
    if (bidders === 0) return 0;
    const outcomes = rows.map((row) => {
      const [item] = left
        .filter((at) => row[at] >= prices[at])
        .sort((x, y) => row[y] - prices[y] - (row[x] - prices[x]));
      return item;
    });
    return [0, 1, undefined].reduce<number>((sum, item) => {
      const chance = outcomes.filter((each) => each === item).length / rows.length;
      const rest = left.filter((at) => at !== item);
      return (
        (chance && chance * ((prices[item!] ?? 0) + revenue(prices, rest, bidders - 1)) + sum) ||
        sum
      );
    }, 0);
  };
  const most = Math.max(...several(14 * 26, (at) => revenue([at % 14, Math.floor(at / 14)])));
  const [{ priceList }] = await rehearse({ market, runs: 400 });
  expect(revenue(priceList.map(({ forRevenue }) => forRevenue))).toBeGreaterThan(0.99 * most);
});

const pair: MarketSpec = {
  decimals: 0,
  items: [
    { id: 'a', stock: 9 },
    { id: 'b', stock: 9 },
  ],
  segments: [{ id: 'all', count: 2, values: [{ bids: [{ items: ['a', 'a', 'b'], value: 100 }] }] }],
};

test("the seller's own list sells a bundle at the cheapest lines that make it up", async () => {
  const priceList = [
    { items: ['a'], price: 30 },
    { items: ['b'], price: 35 },
    { items: ['a', 'b'], price: 50 },
  ];
  const [listed] = await rehearse({ market: { ...pair, priceList }, runs: 2 });
  expect(listed.revenue.ownPriceList).toEqual({ mean: 2 * 80, stderr: 0 });
  expect(listed.revenueGain.ownPriceList!.mean).toBe(listed.revenue.posted.mean - 160);
  const [unlisted] = await rehearse({ market: pair, runs: 2 });
  expect(unlisted.revenue).not.toHaveProperty('ownPriceList');
});

test('a bad day and a good day are the 10th and the 90th percentiles', async () => {
  expect(daysOf(several(21, (at) => 20 - at))).toEqual({ bad: 2, good: 18 });
  const segments = [{ id: 'all', count: 1, values: uniform('pen', 100) }];
  const [{ days }] = await rehearse({ market: { segments }, runs: 1000 });
  expect(days.welfare.prophet).toEqual({
    bad: expect.closeTo(10, -0.7),
    good: expect.closeTo(90, -0.7),
  });
});

test('"what if I am wrong" scales the values, and the crowd', async () => {
  const market = {
    ...pair,
    policy: { kind: 'revenue' },
    priceList: [{ items: ['a', 'a', 'b'], price: 60 }],
  };
  const [{ whatIf }] = await rehearse({ market, runs: 4, whatIf: true });
  const means = (cases: typeof whatIf.values, way: 'withoutLearning' | 'ownPriceList') =>
    cases.map(({ revenue }) => revenue[way]!.mean);
  expect(whatIf!.values.map(({ factor }) => factor)).toEqual([0.5, 0.7, 1, 1.4, 2]);
  expect(means(whatIf!.values, 'ownPriceList')).toEqual([0, 120, 120, 120, 120]);
  expect(means(whatIf!.values, 'withoutLearning').map(Math.sign)).toEqual([0, 0, 1, 1, 1]);
  expect(means(whatIf!.crowd, 'ownPriceList')).toEqual([
    60,
    expect.anything(),
    120,
    expect.anything(),
    240,
  ]);
  // The first bidder's refusal brings the second one's price down to within reach.
  expect(whatIf!.values[1].revenue.learning.mean).toBeGreaterThan(0);
});

test('over splits, the 95% interval covers the mean that the samples were drawn from', () => {
  const covers = several(400, (seed) => {
    const random = createRandom(seed);
    const samples = several(60, () => normalQuantile(random()));
    const figures = several(12, () => {
      const heldOut = samples
        .map((value) => ({ value, key: random() }))
        .sort((a, b) => a.key - b.key);
      return several(50, () => heldOut[Math.floor(30 * random())].value);
    }).flat();
    const { mean, stderr } = estimateOverSplits(figures, (run) => Math.floor(run / 50), 0.5);
    return Math.abs(mean) < 1.96 * stderr;
  });
  expect(covers.filter(Boolean).length / 400).toBeCloseTo(0.95, 1.2);
});
