import { createMarket } from '../../src/engine/market/market.js';
import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactProphet, exactSale, meanWelfare, openingCost, stockMarkup } from './exact-sale.js';
import { bid, dice, inOrder, randomXosBids, unitByUnit } from './instances.js';

const policy = { kind: 'balanced-prices' };
const secretary = { kind: 'secretary' };
const each = (ids: string[], value: number) => Object.fromEntries(ids.map((id) => [id, value]));

describe('balanced prices, where only some bidders want complements', () => {
  // A collector comes one time in 100 for the gem, and would take the beads too. If that were
  // priced as one bundle, each bead would cost as much as the gem, and the dealer would buy none.
  const beads = ['b1', 'b2', 'b3', 'b4'];
  const collector = [
    { additive: { gem: 50_000, ...each(beads, 110) }, weight: 1 },
    bid(['gem', 'b1'], 1, 99),
  ];
  const spec = { decimals: 0, ...inOrder([[{ additive: each(beads, 100) }], collector]), policy };

  it('price the items of a clause one by one', async () => {
    const pricer = await pricerOf(spec);
    // A bead's price p is 0.99 (100 - p) + 0.01 (110 - p), and the gem's 0.01 (50,000 - p).
    expect(openingCost(pricer, 0)).toBeCloseTo(100.1 / 2, 4);
    expect(openingCost(pricer, 4)).toBeCloseTo(500 / 1.01, 4);
    expect(exactSale(pricer, 'posted').welfare).toBeCloseTo(400 + 500, 6);
  });

  it('keep whole bundles in engine 1', async () => {
    const pricer = await createPricer(createMarket(spec), { seed: 1, engine: '1' });
    // Here the dealer is priced out, and the collector keeps 0.01 (50,440 - 5p).
    expect(openingCost(pricer, 0)).toBeCloseTo(504.4 / 1.05, 4);
  });

  it('get a third of the prophet with bids on pairs, however long the clauses are', async () => {
    const ids = ['a', 'b', 'c', 'd', 'e'];
    for (let seed = 0; seed < 15; seed++) {
      const { below, list, value } = dice(seed);
      const pair = (weight: number) => bid([ids[below(2)], ids[2 + below(3)]], value(), weight);
      const wide = (least: number) => Object.fromEntries(ids.map((id) => [id, least + below(20)]));
      const rare = { additive: { ...wide(100), [ids[below(5)]]: 1000 * value() } };
      const early = list(2, () => [{ additive: wide(80), weight: 20 }, pair(1)]);
      const pricer = await pricerOf({
        decimals: 0,
        ...inOrder([...early, [rare, pair(500)]]),
        policy,
      });
      expect(exactSale(pricer, 'posted').welfare).toBeGreaterThanOrEqual(exactProphet(pricer) / 3);
    }
  });
});

describe('bids that are XOS', () => {
  it('get half of the prophet where further units add less', async () => {
    const wholesaler = [unitByUnit('a', [40_000, 60, 55, 50]), { bids: [], weight: 199 }];
    const pricer = await pricerOf({
      decimals: 0,
      items: [{ id: 'a', stock: 4 }],
      ...inOrder([[unitByUnit('a', [48, 47, 46])], wholesaler]),
      policy,
    });
    const prophet = (40_165 + 199 * 141) / 200;
    expect(openingCost(pricer, 0)).toBeCloseTo(prophet / 2 / 4, 6);
    expect(exactSale(pricer, 'posted').welfare).toBeCloseTo(141 + 40_000 / 200, 6);
  });

  it('are priced at half of the prophet and get half, with several units of several items', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const pricer = await pricerOf(randomXosBids(seed, policy));
      const half = exactProphet(pricer) / 2;
      // A split may leave out what rounding could explain.
      expect(stockMarkup(pricer) / half).toBeGreaterThan(0.99);
      expect(stockMarkup(pricer) / half).toBeLessThan(1 + 1e-9);
      expect(exactSale(pricer, 'posted').welfare).toBeGreaterThanOrEqual(half);
    }
  });

  it('get 1 - 1/e of the prophet under secretary', async () => {
    for (let seed = 0; seed < 6; seed++) {
      const pricer = await pricerOf({ ...randomXosBids(seed, secretary), order: undefined });
      expect(meanWelfare(pricer, 'policy', 12) / exactProphet(pricer)).toBeGreaterThan(
        1 - 1 / Math.E,
      );
    }
  });

  /** One bidder, whose value for one, two or three of these items depends only on how many. */
  const bySize = (...values: number[]): ValuationSpec => ({
    bids: ['a', 'b', 'c', 'ab', 'ac', 'bc', 'abc'].map((ids) => ({
      items: [...ids],
      value: values[ids.length - 1],
    })),
  });
  const alone = (values: ValuationSpec): MarketSpec => ({
    decimals: 0,
    items: ['a', 'b', 'c'].map((id) => ({ id, stock: 3 })),
    ...inOrder([[values]]),
    pricing: { samples: 100 },
    policy: secretary,
  });

  it.each<[string, ValuationSpec]>([
    ['XOS and not submodular', bySize(200, 200, 300)],
    ['rising and falling, under the mean so far', unitByUnit('a', [100, 20, 50])],
    ['additive but for rounding', { ...bySize(1000, 2000, 3000), scale: { uniform: [1, 2] } }],
    [
      'linear but for rounding',
      { ...unitByUnit('a', [999, 999, 999]), scale: { uniform: [1, 2] } },
    ],
    [
      'no more for a larger bundle',
      {
        bids: [
          { items: ['a'], value: 9 },
          { items: ['b', 'c'], value: 0 },
          { items: ['a', 'b'], value: 9 },
        ],
      },
    ],
  ])('are known when they are %s', async (_, values) => {
    await expect(pricerOf(alone(values))).resolves.toBeDefined();
  });

  it.each<[string, ValuationSpec]>([
    ['a+b+c', bySize(200, 200, 303)],
    ['a+a+a', unitByUnit('a', [100, 20, 70])],
    ['a+b', bySize(1, 3, 3)],
  ])('are told from a complement in %s', async (bundle, values) => {
    await expect(pricerOf(alone(values))).rejects.toThrow(
      `bids on "${bundle}", whose value it cannot split`,
    );
  });
});
