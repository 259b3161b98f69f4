import { reserveOf } from '../../src/engine/market/bundle.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import { feasibleBundles, fullStock, without } from '../../src/engine/market/stock.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { LinearProgram, type Entry } from '../../src/engine/optimum/linear-program.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactSale } from './exact-sale.js';
import {
  bid,
  dice,
  inOrder,
  randomBundles,
  randomNested,
  randomOneItem,
  randomXos,
  sometimes,
  uniformBidders,
} from './instances.js';

const fair = (minWinRate: Record<string, number>) => ({ kind: 'fair-share', minWinRate });
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** The shares in a refusal. */
async function largestShares(spec: MarketSpec): Promise<Record<string, number>> {
  const { message } = await pricerOf(spec).then(
    () => new Error('it was accepted'),
    (error) => error,
  );
  expect(message).toMatch(/^policy.minWinRate: "fair-share" cannot promise this/);
  const found = [...message.matchAll(/([\d.]+) for "(\w+)"/g)];
  return Object.fromEntries(found.map(([, rate, id]) => [id, Number(rate)]));
}

/** The best of all online rules in a fixed order: a column for each turn, stock, sample and bundle. */
function bestOnlineWelfare(
  { setting: { market, samples, highs } }: Pricer,
  rates: number[],
): number {
  const program = new LinearProgram();
  const stateRows = (flow: number) => ({ row: program.addRow(flow, flow) });
  let states = new Map([[fullStock(market).join(), stateRows(1)]]);
  market.order!.forEach((segment, turn) => {
    const next: typeof states = new Map();
    const quota = program.addRow(Infinity, rates[segment]);
    const { valuations, weights } = samples[segment];
    for (const [key, { row }] of states) {
      const remaining = key.split(',').map(Number);
      const sampleRows = valuations.map(() => program.addRow(0, 0));
      program.addColumn(0, [[row, 1], ...sampleRows.map((own, at): Entry => [own, -weights[at]])]);
      for (const bundle of feasibleBundles(market, remaining, Infinity)!) {
        const after = without(remaining, bundle).join();
        const isLast = turn === market.order!.length - 1;
        if (!isLast && !next.has(after)) next.set(after, stateRows(0));
        valuations.forEach((valuation, at) => {
          const [value, reserve] = [valueOf(valuation, bundle), reserveOf(market, bundle)];
          if (bundle.length > 0 && (value === 0 || value < reserve)) return;
          const entries: Entry[] = [[sampleRows[at], 1]];
          if (!isLast) entries.push([next.get(after)!.row, -1]);
          if (bundle.length > 0) entries.push([quota, 1]);
          program.addColumn(value - reserve, entries);
        });
      }
    }
    states = next;
  });
  return program.solve(highs).bound;
}

describe('fair shares', () => {
  it('give the first of two bidders the item half the time, at the median price', async () => {
    // The upper half of the first bidder's values average 75, and the second bidder is worth 90.
    const [{ values }] = uniformBidders(1, 1, fair({})).segments!;
    const segments = [
      { id: 'early', count: 1, values },
      { id: 'late', count: 1, values: [bid(['a'], 90)] },
    ];
    const pricer = await pricerOf({
      segments,
      order: ['early', 'late'],
      policy: fair({ early: 0.5 }),
    });
    const { welfare, wins } = exactSale(pricer, 'posted');
    expect(wins[0][0]).toBeCloseTo(0.5, 5);
    expect(welfare / 100).toBeCloseTo((75 + 90) / 2, 2);
  });

  it('are the optimal policy where they do not bind', async () => {
    const { welfare } = exactSale(
      await pricerOf(uniformBidders(3, 1, fair({ all: 0.1 }))),
      'posted',
    );
    expect(welfare / 100).toBeCloseTo(69.53, 2);
  });

  it('hold for every place in a fixed order, even where they use up all the stock', async () => {
    const spec = { ...uniformBidders(4, 1, fair({ all: 0.25 })), order: Array(4).fill('all') };
    const { welfare, wins } = exactSale(await pricerOf(spec), 'posted');
    for (const win of wins[0]) expect(win).toBeCloseTo(0.25, 5);
    // The bidders get the top quarter, third and half of their values, and the last all of them.
    expect(welfare / 100).toBeCloseTo((87.5 + 250 / 3 + 75 + 50) / 4, 2);
  });

  it('match the best of all online rules on one item with deep stock', async () => {
    for (let seed = 0; seed < 6; seed++) {
      const spec = randomOneItem(
        seed,
        1 + (seed % 2),
        fair({ bidder0: 1, bidder1: 1, bidder2: 1 }),
      );
      const largest = await largestShares(spec);
      const rate = largest.bidder0 * (0.5 + dice(seed).random() / 2);
      const pricer = await pricerOf({
        ...spec,
        policy: fair({ bidder0: rate, bidder1: rate, bidder2: rate }),
      });
      const rates = (own: number) => spec.segments!.map((_, at) => (at < 3 ? own : 0));
      expect(
        exactSale(pricer, 'posted').welfare / bestOnlineWelfare(pricer, rates(rate)),
      ).toBeCloseTo(1, 3);
      expect(bestOnlineWelfare(pricer, rates(largest.bidder0))).toBeGreaterThan(0);
      expect(() => bestOnlineWelfare(pricer, rates(largest.bidder0 + 2e-4))).toThrow('HiGHS');
    }
  });

  it.each([
    ['XOS values', (seed: number) => randomXos(seed, 1, fair({}))],
    ['bids on bundles', (seed: number) => randomBundles(seed, 2, fair({}))],
    ['nested limits', (seed: number) => randomNested(seed, fair({}))],
  ])(
    'hold after the reduction with reserves and %s, up to the largest possible',
    async (_, make) => {
      for (let seed = 0; seed < 4; seed++) {
        const spec = { ...make(seed), ...(seed % 2 === 0 && { order: undefined }) };
        const everyone = Object.fromEntries(spec.segments!.map(({ id }) => [id, 1]));
        const shares = await largestShares({ ...spec, policy: fair(everyone) }).catch(
          () => everyone,
        );
        const pricer = await pricerOf({ ...spec, policy: fair(shares) });
        const [policy, posted] = [exactSale(pricer, 'policy'), exactSale(pricer, 'posted')];
        spec.segments!.forEach(({ id }, at) => {
          const least = (wins: number[]) => (spec.order ? Math.min(...wins) : mean(wins));
          expect(least(policy.wins[at])).toBeGreaterThan(shares[id] - 1e-6);
          expect(least(posted.wins[at])).toBeGreaterThan(shares[id] - 1e-4);
        });
      }
    },
  );

  it('are refused with the largest possible', async () => {
    expect(await largestShares(uniformBidders(5, 2, fair({ all: 0.5 })))).toEqual({ all: 0.4 });
    const halfHearted = inOrder([sometimes(0.3, ['a'], 5)]);
    expect(await largestShares({ ...halfHearted, policy: fair({ bidder0: 0.5 }) })).toEqual({
      bidder0: 0.3,
    });
    const rivals = inOrder([[bid(['a'], 1)], [bid(['a'], 9)]]);
    expect(
      await largestShares({ ...rivals, policy: fair({ bidder0: 0.9, bidder1: 0.3 }) }),
    ).toEqual({ bidder0: 0.75, bidder1: 0.25 });
  });

  it('refuse a segment that the market does not have', async () => {
    await expect(pricerOf(uniformBidders(1, 1, fair({ al: 0.5 })))).rejects.toThrow(
      'policy.minWinRate: unknown segment "al"',
    );
  });
});

describe('fair shares in a market too large to plan exactly', () => {
  /** Nobody wants it, but it gives the market a million times the states. */
  const ballast = { id: 'ballast', stock: 1e6 };

  it('hold for posted prices in a random order, at little cost against the exact plan', async () => {
    const { below, list } = dice(1);
    const wishes = (least: number) =>
      list(12, () => ({ unitDemand: { a: least + below(least), b: least + below(least) } }));
    const segments = [
      { id: 'rich', count: 4, values: wishes(100) },
      { id: 'poor', count: 2, values: wishes(10) },
    ];
    const items = [{ id: 'a', stock: 2 }, { id: 'b' }];
    const spec = { decimals: 0, items, segments, policy: fair({ poor: 0.3 }) };
    const exact = exactSale(await pricerOf(spec), 'posted');
    const simulated = exactSale(await pricerOf({ ...spec, items: [...items, ballast] }), 'posted');
    expect(mean(simulated.wins[1])).toBeGreaterThan(0.3);
    expect(simulated.welfare / exact.welfare).toBeGreaterThan(0.9);
    expect(simulated.welfare / exact.welfare).toBeLessThan(1);
  });

  /** Six bidders in a fixed order want two units. */
  function queue(rate: number): MarketSpec {
    const items = [{ id: 'a', stock: 2 }, ballast];
    const segments = [{ id: 'all', count: 6, values: [1, 2, 3].map((value) => bid(['a'], value)) }];
    return { items, segments, order: Array(6).fill('all'), policy: fair({ all: rate }) };
  }

  it('hold for every place in a fixed order', async () => {
    const { wins } = exactSale(await pricerOf(queue(0.3)), 'posted');
    // Each place is set from 4,000 simulated sales, for a standard error under 0.008.
    expect(Math.min(...wins[0])).toBeGreaterThan(0.3 - 2 * 0.008);
    expect(mean(wins[0])).toBeGreaterThan(0.3);
  });

  it('are refused with a share near the stock a bidder', async () => {
    const { all } = await largestShares(queue(0.5));
    expect(all).toBeLessThanOrEqual(1 / 3);
    expect(all).toBeGreaterThan(0.95 / 3);
  });
});
