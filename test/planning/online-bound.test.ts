import { lagrangianBound, onlineBound } from '../../src/engine/planning/online-bound.js';
import { createRandom } from '../../src/engine/random.js';
import { rehearse } from '../../src/index.js';
import { exactSale } from '../guarantees/exact-sale.js';
import { evenlySpread, KINDS, plannableMarket, pricerFor } from './markets.js';

test.each(KINDS)(
  "the bound is optimal's welfare, and the relaxation is no less, for %s valuations",
  async (kind) => {
    for (let seed = 0; seed < 3; seed++) {
      const pricer = await pricerFor(plannableMarket(seed, kind), 'optimal');
      const { market, samples } = pricer.setting;
      const { welfare } = exactSale(pricer, 'policy');
      expect(onlineBound(market, samples, createRandom(1))).toEqual({
        welfare: expect.closeTo(welfare, 6),
        isExact: true,
      });
      expect(lagrangianBound(market, samples, createRandom(1))).toBeGreaterThanOrEqual(
        welfare - 1e-6,
      );
    }
  },
);

test('the relaxation loses nothing on one item: three uniform bidders are worth 89/128', async () => {
  const { market, samples } = (await pricerFor(evenlySpread(3), 'auto')).setting;
  expect(lagrangianBound(market, samples, createRandom(1)) / 100_00).toBeCloseTo(89 / 128, 4);
});

test('stock too deep to plan is bounded by selling it to the highest values', async () => {
  const { market, samples } = (await pricerFor(evenlySpread(4000, 1000), 'lookahead')).setting;
  const ratio = lagrangianBound(market, samples, createRandom(1)) / (1000 * 87_50);
  expect(ratio).toBeGreaterThanOrEqual(1 - 1e-9);
  expect(ratio).toBeLessThan(1.005);
});

test('a rehearsal reports the bound for the bidders who really come', async () => {
  const against = {
    segments: [{ id: 'all', count: 2, values: [10, 30].map((a) => ({ unitDemand: { a } })) }],
  };
  const [report] = await rehearse({ market: evenlySpread(2), against, runs: 2 });
  expect(report.onlineBound).toEqual({ welfare: 25, isExact: true });
});
