import { demandOf, type LastSale, checkedSale } from '../../src/engine/market/last-sale.js';
import { assumptionsOf } from '../../src/engine/market/last-sale-assumptions.js';
import { marketAfter } from '../../src/engine/market/last-sale-market.js';
import { createMarket } from '../../src/engine/market/market.js';
import { surveyOf } from '../../src/engine/market/survey.js';
import { createRandom } from '../../src/engine/random.js';

const STAND = { items: ['stand'], price: 300, sold: 15 };
const BOTH = { items: ['stand', 'banner'], price: 700, sold: 5 };
const SALE: LastSale = { lines: [STAND, BOTH], visitors: 80, spread: 0.5 };
const LOWER_QUARTILE = -0.67449;

test('the median is where the share who paid puts it', () => {
  const [stand, both] = demandOf(SALE);
  expect([stand.interested, both.interested, stand.share]).toEqual([60, 20, 0.25]);
  expect(stand.median).toBeCloseTo(300 * Math.exp(0.5 * LOWER_QUARTILE), 2);
  expect(demandOf({ ...SALE, spread: 1 })[1].median).toBeCloseTo(700 * Math.exp(LOWER_QUARTILE), 2);
});

test("last time's crowd, drawn from the estimate, buys last time's numbers at last time's prices", () => {
  const [distribution] = createMarket(marketAfter(SALE)).distributions;
  const random = createRandom(1);
  const [sales, sold] = [1000, [0, 0]];
  for (let visitor = 0; visitor < sales * SALE.visitors; visitor++) {
    const [{ bundle, value }] = distribution.draw(random).bids;
    const line = bundle.length - 1;
    if (value >= 100 * SALE.lines[line].price) sold[line] += 1 / sales;
  }
  expect(sold).toEqual([expect.closeTo(15, 0), expect.closeTo(5, 0)]);
});

test('a sell-out raises the share by a quarter, but never to everyone, and is said', () => {
  const lines = [{ ...STAND, available: 15 }, BOTH];
  expect(demandOf({ ...SALE, lines }).map(({ share }) => share)).toEqual([0.3125, 0.25]);
  expect(demandOf({ ...SALE, lines, visitors: 25 })[0].share).toBeCloseTo(0.9);
  expect(assumptionsOf({ ...SALE, lines }).join()).toContain('"stand" sold out');
});

test.each([21, 22, 80])(
  'lines that sold nothing leave the others their sales, of %i',
  (visitors) => {
    const unsold = ['a', 'b', 'c'].map((id) => ({ items: [id], price: 50, sold: 0 }));
    const lines = demandOf({ ...SALE, visitors, lines: [STAND, BOTH, ...unsold] });
    expect(lines.reduce((sum, { interested }) => sum + interested, 0)).toBeCloseTo(visitors);
    expect(lines[0].interested * lines[0].share).toBeCloseTo(15);
    expect(lines[0].share).toBeLessThan(1);
    expect(lines[2].share).toBe(lines[0].share / 2);
  },
);

test.each([
  [{ visitors: 20 }, 'visitors: the head count must be above the 20 sold, and is 20'],
  [{ lines: [{ ...STAND, sold: 0 }] }, 'nothing was sold'],
  [{ lines: [{ ...STAND, available: 9 }] }, 'lines[0].available: 9 is fewer than the 15 sold'],
])('%j is refused', (change, message) => {
  expect(() => checkedSale({ ...SALE, ...change })).toThrow(message);
});

test("the market has last time's stock, crowd and prices, and learns", () => {
  const early = { items: ['stand'], price: 250, sold: 2 };
  const lines = [early, { ...STAND, available: 20 }, BOTH];
  expect(marketAfter({ ...SALE, lines })).toMatchObject({
    items: [
      { id: 'stand', stock: 27, reserve: 150 },
      { id: 'banner', stock: 5, reserve: 200 },
    ],
    segments: [{ count: 80 }],
    priceList: [{ price: 300 }, { price: 700 }],
    pricing: { step: 5 },
    learning: true,
  });
});

test("a bundle's histogram leaves out those who want only a part of it", () => {
  const samples = [STAND, STAND, STAND, BOTH].map(({ items, price }) => ({
    bids: [{ items, value: price }],
  }));
  expect(surveyOf(samples, 100, '').histograms).toMatchObject([
    { items: ['stand'], interested: 0.75, median: 300 },
    { items: ['stand', 'banner'], interested: 0.25, median: 700 },
  ]);
});
