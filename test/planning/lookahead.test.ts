import { PastTurns } from '../../src/engine/pricing/past-turns.js';
import { valueOf, type Valuation } from '../../src/engine/market/valuation.js';
import { subsetsOf } from '../../src/engine/market/bundle.js';
import { worthOfItems } from '../../src/engine/planning/inputs/clause-gains.js';
import { PackingBeam } from '../../src/engine/planning/futures/packing-beam.js';
import { PackingIndex } from '../../src/engine/planning/futures/packing-index.js';
import { StockBits } from '../../src/engine/planning/futures/stock-bits.js';
import { rehearse } from '../../src/index.js';
import { exactSale } from '../guarantees/exact-sale.js';
import { dice } from '../guarantees/instances.js';
import { evenlySpread, KINDS, plannableMarket, pricerFor } from './markets.js';

test.each(KINDS)("lookahead gets 97%% of optimal's welfare from %s valuations", async (kind) => {
  for (let seed = 0; seed < 2; seed++) {
    const market = plannableMarket(seed, kind);
    const best = exactSale(await pricerFor(market, 'optimal'), 'policy').welfare;
    const estimated = exactSale(await pricerFor(market, 'lookahead'), 'policy').welfare;
    expect(estimated / best).toBeGreaterThanOrEqual(0.97);
  }
});

async function openingCost(market: Parameters<typeof pricerFor>[0], bundle = [0]) {
  const pricer = await pricerFor(market, 'lookahead');
  return pricer.rule(new PastTurns(pricer).at({}).situation).cost!(bundle) / 100;
}

test('one item with two uniform bidders to come costs 62.50, as it does exactly', async () => {
  expect(await openingCost(evenlySpread(3))).toBeCloseTo(62.5, 1);
});

test('deep stock costs the value at which expected demand meets it', async () => {
  expect(Math.abs((await openingCost(evenlySpread(10_001, 3_000))) - 70)).toBeLessThan(1);
});

test('items that are perfect substitutes cost what one item with all their stock would', async () => {
  const ids = ['a', 'b', 'c', 'd'];
  const values = Array.from({ length: 500 }, (_, at) => ({
    unitDemand: Object.fromEntries(ids.map((id) => [id, at / 5])),
  }));
  const market = {
    items: ids.map((id) => ({ id, stock: 50 })),
    segments: [{ id: 'all', count: 501, values }],
  };
  expect(Math.abs((await openingCost(market)) - 60)).toBeLessThan(5);
});

test('a limit costs what a stock of its size would', async () => {
  const values = Array.from({ length: 500 }, (_, at) => ({
    unitDemand: { [at % 2 ? 'a' : 'b']: at / 5 },
  }));
  const market = {
    items: ['a', 'b'].map((id) => ({ id, stock: 400 })),
    limits: [{ items: ['a', 'b'], max: 100 }],
    segments: [{ id: 'all', count: 401, values }],
  };
  expect(Math.abs((await openingCost(market)) - 75)).toBeLessThan(2);
});

test('on 24 items that sell in rows, it beats the best flat price on unseen bidders', async () => {
  const { below, list, random } = dice(1);
  const values = list(600, () => {
    const length = 2 + below(9);
    const first = below(25 - length);
    const value = Math.round(length ** 1.2 * 10 * Math.exp(1.5 * random()));
    return { bids: [{ items: list(length, (at) => `seat${first + at}`), value }] };
  });
  const [market, against] = [values.slice(0, 300), values.slice(300)].map((half) => ({
    segments: [{ id: 'all', count: 15, values: half }],
  }));
  const [{ policy, welfareGain }] = await rehearse({ market, against, runs: 60 });
  expect(policy.ran).toBe('lookahead');
  expect(welfareGain.bestFlatPrice.mean).toBeGreaterThan(2 * welfareGain.bestFlatPrice.stderr);
});

test('the beam finds the best packing of any room while all states fit in it', () => {
  const { below, list, some } = dice(2);
  for (let round = 0; round < 30; round++) {
    // Resources that nobody needs spread the others over several words.
    const room = [1 + below(3), 70_000, 1 + below(2), 70_000, 1, 1 + below(4)];
    const needsOf = () => some([0, 2, 4, 5]).map((at) => [at, 1 + below(room[at])] as const);
    const bidders = list(4, () => list(3, () => ({ needs: needsOf(), gain: below(50) })));
    const without = (left: number[], needs: ReturnType<typeof needsOf>) =>
      left.map((units, at) => units - (needs.find(([each]) => each === at)?.[1] ?? 0));
    const best = (left: number[], from: number): number => {
      if (left.some((units) => units < 0)) return -Infinity;
      if (from === bidders.length) return 0;
      const wins = bidders[from].map(
        ({ needs, gain }) => gain + best(without(left, needs), from + 1),
      );
      return Math.max(best(left, from + 1), ...wins);
    };
    const code = new StockBits(room);
    const packings = new PackingBeam(code, 64).pack(
      bidders.map((bids) =>
        bids.map(({ needs, gain }) => ({ needs: code.encode(needs), gain, merit: 0 })),
      ),
    );
    expect(packings.gains[0]).toBe(best(room, 0));
    const index = new PackingIndex(code, [packings]);
    for (const sold of [[], needsOf(), needsOf()]) {
      expect(index.lossBy(sold)).toBe(best(room, 0) - best(without(room, sold), 0));
    }
  }
});

test("an item's worth to a bidder with clauses is what having it for free adds", () => {
  const { below, list, some } = dice(3);
  const all = [0, 1, 2, 3, 4];
  for (let round = 0; round < 200; round++) {
    const clauses = list(1 + below(3), () => {
      const items = some(all).sort();
      return { items, values: items.map(() => below(30)) };
    });
    const valuation: Valuation = { bids: [], clauses, budget: Infinity };
    const [prices, cap] = [all.map(() => below(20)), 1 + below(5)];
    const surplus = (at: number[]) =>
      subsetsOf(all, cap).reduce(
        (best, bundle) =>
          Math.max(best, valueOf(valuation, bundle) - bundle.reduce((sum, j) => sum + at[j], 0)),
        0,
      );
    const worth = worthOfItems(valuation, prices, cap);
    expect(all.map((item) => worth.get(item) ?? 0)).toEqual(
      all.map((item) => surplus(prices.with(item, 0)) - surplus(prices.with(item, 1e6))),
    );
  }
});
