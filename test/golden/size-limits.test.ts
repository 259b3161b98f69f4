// A market at one of these limits takes too long to price in a test, so the limits are held here.
// The figures are those of the build that released engine 1.
import { createMarket } from '../../src/engine/market/market.js';
import { SaleModel } from '../../src/engine/planning/exact/backward-induction.js';
import { EXACT_LIMITS, FUTURES_LIMITS } from '../../src/engine/planning/inputs/size-limits.js';

test('engine 1 passes from one planner to the next at the sizes that it was released with', () => {
  expect({ EXACT_LIMITS, FUTURES_LIMITS }).toEqual({
    EXACT_LIMITS: { bids: 4e6, states: 4e5, moves: 4e7, stepsIfAskedFor: 3e9, stepsUnderAuto: 2e8 },
    FUTURES_LIMITS: { bids: 2e6, bidsInAFuture: 2000, items: 100 },
  });
});

test('engine 1 counts the steps of exact planning as it did', () => {
  const values = [{ unitDemand: { a: 10, b: 20 } }, { bids: [{ items: ['a', 'b'], value: 25 }] }];
  const market = createMarket({
    items: [
      { id: 'a', stock: 3 },
      { id: 'b', stock: 2 },
    ],
    segments: [{ id: 'all', count: 5, values }],
  });
  const samples = market.distributions.map((each) => each.samples(0, () => 0));
  expect(SaleModel.of(market, samples)!.work([5])).toBe(7675);
});
