import { reserveOf } from '../../src/engine/market/bundle.js';
import { PastTurns } from '../../src/engine/pricing/past-turns.js';
import { feasibleBundles, fullStock, without } from '../../src/engine/market/stock.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { exactSale } from '../guarantees/exact-sale.js';
import { evenlySpread, KINDS, plannableMarket, pricerFor } from './markets.js';

/** The recursion as it is defined, over every feasible bundle. */
function bestOnlineWelfare({ setting: { market, samples } }: Pricer): number {
  const known = new Map<string, number>();
  const bidders = market.segments.reduce((sum, { count }) => sum + count, 0);
  function welfare(remaining: number[], toCome: number[]): number {
    const left = toCome.reduce((sum, count) => sum + count);
    const key = `${remaining}|${toCome}`;
    if (left === 0 || known.has(key)) return known.get(key) ?? 0;
    let mean = 0;
    samples.forEach(({ valuations, weights }, segment) => {
      const chance = market.order
        ? Number(market.order[bidders - left] === segment)
        : toCome[segment] / left;
      if (chance === 0) return;
      const after = toCome.with(segment, toCome[segment] - 1);
      const moves = feasibleBundles(market, remaining, Infinity)!.map((bundle) => ({
        bundle,
        later: welfare(without(remaining, bundle), after) - reserveOf(market, bundle),
      }));
      valuations.forEach((valuation, row) => {
        const best = Math.max(
          ...moves.map(({ bundle, later }) => valueOf(valuation, bundle) + later),
        );
        mean += chance * weights[row] * best;
      });
    });
    known.set(key, mean);
    return mean;
  }
  return welfare(
    fullStock(market),
    market.segments.map(({ count }) => count),
  );
}

test.each(KINDS)('optimal gets the best online welfare from %s valuations', async (kind) => {
  for (let seed = 0; seed < 2; seed++) {
    const pricer = await pricerFor(plannableMarket(seed, kind), 'optimal');
    expect(exactSale(pricer, 'policy').welfare).toBeCloseTo(bestOnlineWelfare(pricer), 6);
  }
});

const fortyItems = {
  segments: [
    {
      id: 'all',
      count: 5,
      values: Array.from({ length: 40 }, (_, at) => ({ unitDemand: { [`item${at}`]: 10 } })),
    },
  ],
};

test('optimal refuses a market with too many states, and names the way out', async () => {
  await expect(pricerFor(fortyItems, 'optimal')).rejects.toThrow(/too many states.*"auto"/);
});

test('auto says which method it chose', async () => {
  expect((await pricerFor(evenlySpread(3), 'auto')).policyName).toBe('optimal');
  expect((await pricerFor(fortyItems, 'auto')).policyName).toBe('lookahead');
});

test('auto still prices a crowd that is far too large to plan exactly', async () => {
  const pricer = await pricerFor(evenlySpread(3, 400), 'auto');
  const crowd = { ...new PastTurns(pricer).at({}).situation, toCome: [800_000] };
  // One bidder in 2,000 can be served, so only the highest sample buys.
  expect(pricer.rule(crowd).cost!([0])).toBeGreaterThan(99_85);
});
