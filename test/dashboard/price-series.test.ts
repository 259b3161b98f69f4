import { bundlesIn, keyOf, pricePoints } from '../../client/admin/auctions/live/price-series.js';

const offer = (number: number, prices: Record<string, string>) => ({
  number,
  options: Object.entries(prices).map(([items, price]) => ({ items: [...items], price })),
});

describe('the chart of prices', () => {
  const offers = [offer(1, { ab: '9.00', a: '5.00', b: '4.50' }), offer(2, { b: '3.00' })];

  it('puts single items first, the most often offered ahead', () => {
    expect(bundlesIn(offers)).toEqual([['b'], ['a'], ['a', 'b']]);
  });

  it('has no price, rather than a price of 0, for a bundle that has sold out', () => {
    expect(pricePoints(offers, [keyOf(['a']), keyOf(['b'])])).toEqual([
      { number: 1, price0: 5, price1: 4.5 },
      { number: 2, price1: 3 },
    ]);
  });

  it('thins a long sale to 200 points, and keeps its first and last offer', () => {
    const long = Array.from({ length: 5000 }, (_, index) => offer(index + 1, { a: '1' }));
    const numbers = pricePoints(long, []).map(({ number }) => number);
    expect([new Set(numbers).size, numbers[0], numbers.at(-1)]).toEqual([200, 1, 5000]);
  });
});
