import { appraise, unlistedWishes } from '../../src/bidder/appraisal.js';
import { readValuation } from '../../src/engine/market/distribution.js';
import type { ValuationSpec } from '../../src/engine/market/spec.js';

const auction = {
  items: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
  decimals: 2,
  maxUnitsPerBidder: null,
};
const read = (spec: ValuationSpec) => readValuation(auction, spec, 'values');
const options = [
  { items: ['b'], price: '6.00' },
  { items: [], price: '0.00' },
  { items: ['a'], price: '4.00' },
];
const offer = { options, available: { a: 2, b: 1, c: 0 } };

test('of options that save the same, the first listed is best', () => {
  const valuation = read({ unitDemand: { a: 5, b: 7 } });
  expect(appraise(auction, valuation, options)).toEqual({ savings: [100, 0, 100], best: 0 });
});

test('a bundle may cost more than the largest amount that a market takes', () => {
  const dear = [{ items: ['a', 'a'], price: '150000000000.00' }];
  expect(appraise(auction, read({ unitDemand: { a: 5 } }), dear).savings).toEqual([500 - 15e12]);
});

test('only bundles that are unlisted, in stock and able to win are worth asking about', () => {
  const valuation = read({
    bids: [
      { items: ['a'], value: 7 },
      { items: ['a', 'a'], value: 12 },
      // It costs at least the 6 of its part, so it saves no more than the 3 that `a` saves.
      { items: ['a', 'b'], value: 9 },
      { items: ['b', 'b'], value: 50 },
      { items: ['c'], value: 50 },
    ],
  });
  expect(unlistedWishes(auction, valuation, offer)).toEqual([['a', 'a']]);
  expect(unlistedWishes({ ...auction, maxUnitsPerBidder: 1 }, valuation, offer)).toEqual([]);
});

test('a bidder whose values add up asks about items together', () => {
  const valuation = read({ additive: { a: 5, b: 7, c: 9 } });
  expect(unlistedWishes(auction, valuation, offer)).toEqual([['a', 'b']]);
});
