import { createRandom } from '../../src/engine/random.js';
import { priceMarket, rehearse, type MarketSpec } from '../../src/index.js';
import { evenlySpread, KINDS, plannableMarket } from './markets.js';

const policy = { kind: 'revenue' };

async function quotes(market: MarketSpec, items: string[], turnsOver = 0) {
  const after = Array.from({ length: turnsOver }, () => ({ segment: 'all', items: [] }));
  const menu = (await priceMarket({ ...market, policy })).menu({ after });
  return items.map((item) => Number(menu.quote([item])));
}

const wanting = (item: string, values: number[]) =>
  values.map((v) => ({ unitDemand: { [item]: v } }));

test('one item, uniform values: each price is (1 + R)/2, and R becomes its square', async () => {
  for (let [turnsOver, later] = [3, 0]; turnsOver >= 0; turnsOver--) {
    const price = (1 + later) / 2;
    const [posted] = await quotes(evenlySpread(4), ['a'], turnsOver);
    expect(Math.abs(posted - 100 * price)).toBeLessThan(0.11);
    later = price ** 2;
  }
});

test('each item gets its own monopoly price', async () => {
  // 30 x 2 beats 50 x 1 and 10 x 3; 7 x 3 beats 8 x 2 and 20 x 1.
  const values = [...wanting('a', [10, 30, 50]), ...wanting('b', [7, 8, 20])];
  expect(await quotes({ segments: [{ id: 'all', count: 1, values }] }, ['a', 'b'])).toEqual([
    30, 7,
  ]);
});

test('a reserve above the monopoly price is a floor, and takes nothing from revenue', async () => {
  const market = { ...evenlySpread(1), items: [{ id: 'a', reserve: 60 }] };
  expect(await quotes(market, ['a'])).toEqual([60.05]);
});

test('an item that draws buyers from a dearer one is priced out of their way', async () => {
  // Alone, "b" would cost 10. At 10 the first kind leave "a" for it, and pay 90 less.
  const values = [
    { unitDemand: { a: 100, b: 60 }, weight: 1 },
    { unitDemand: { b: 10 }, weight: 2 },
  ];
  const { choose } = (
    await priceMarket({ segments: [{ id: 'all', count: 1, values }], policy })
  ).menu();
  expect(choose({ unitDemand: { a: 100, b: 60 } })).toEqual({ items: ['a'], price: '100.00' });
});

test.each(KINDS)('it earns no less than the best flat price from %s valuations', async (kind) => {
  const market = { ...plannableMarket(1, kind), policy };
  const [{ revenueGainOverFlatPrice: gain }] = await rehearse({ market, runs: 80 });
  expect(gain.mean).toBeGreaterThan(0);
});

test.each([1, 2, 3, 4, 5])(
  'bids on several quantities earn at least the best price a unit, by brute force: seed %d',
  async (seed) => {
    const random = createRandom(seed);
    const rows = Array.from({ length: 150 }, () => {
      let value = 15;
      return [20, 15, 6].map((most) => (value += Math.floor(most * random())));
    });
    const paidAt = (price: number) => (row: number[]) => {
      const surpluses = row.map((value, at) => value - price * (at + 1));
      const best = Math.max(...surpluses);
      return best < 0 ? 0 : price * (surpluses.indexOf(best) + 1);
    };
    const mean = (paid: number[]) => paid.reduce((a, b) => a + b) / paid.length;
    const bestFlat = Math.max(
      ...Array.from({ length: 40 }, (_, price) => mean(rows.map(paidAt(price)))),
    );

    const values = rows.map((row) => ({
      bids: row.map((value, at) => ({ items: Array(at + 1).fill('a'), value })),
    }));
    const items = [{ id: 'a', stock: 3 }];
    const segments = [{ id: 'all', count: 1, values }];
    const { options } = (await priceMarket({ decimals: 0, items, segments, policy })).menu();
    const earned = options.reduce((sum, { price, odds }) => sum + odds * Number(price), 0);
    expect(earned).toBeGreaterThan(bestFlat - 1e-6);
  },
);
