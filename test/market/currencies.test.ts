import { decimalsOf } from '../../src/engine/market/money.js';

afterEach(() => jest.restoreAllMocks());

// ISO 4217 has each of these figures.
test.each([
  [0, 'JPY KRW ISK clp'],
  [2, 'USD eur HUF IDR COP PKR RSD'],
  [3, 'KWD BHD TND'],
  [4, 'CLF'],
])('%d decimals are those of %s, whatever Node would say', (decimals, codes) => {
  jest.spyOn(Intl, 'NumberFormat').mockImplementation(() => {
    throw new Error('another release of Node');
  });
  for (const currency of codes.split(' ')) expect(decimalsOf({ currency })).toBe(decimals);
});

test("a market's own decimals come first, and an unknown currency or none has 2", () => {
  const markets = [{ currency: 'JPY', decimals: 1 }, { currency: 'QQQ' }, {}];
  expect(markets.map(decimalsOf)).toEqual([1, 2, 2]);
});
