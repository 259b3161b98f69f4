import { reserveOf } from '../../src/engine/market/bundle.js';
import { situationOf } from '../../src/engine/market/situation.js';
import type { MarketSpec, PolicySpec, ValuationSpec } from '../../src/engine/market/spec.js';
import { fullStock } from '../../src/engine/market/stock.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { below, pick, randomMarket, randomPolicy, several } from './random-markets.js';
import {
  deciding,
  itemOption,
  oneItem,
  pricerOf,
  shopping,
  OutcomeOdds,
  turnAfter,
} from './small-markets.js';

const UNIFORM = { uniform: [0, 100] as [number, number] };
const lottery = (chance: number) => ({ kind: 'lottery', chance });

const posted = (pricer: Pricer, situation = turnAfter(pricer)) =>
  shopping(pricer.setting.samples[situation.segment], pricer.menu(situation).listing.options);

const firstTurns = ({ setting: { market } }: Pricer) =>
  market.segments.map((_, segment) =>
    situationOf(market, {
      segment,
      remaining: fullStock(market),
      served: market.segments.map(() => 0),
    }),
  );

describe('one item', () => {
  test('goes to 3 bidders uniform on [0, 100] at 62.50, 50 and 0, for a welfare of 69.53', async () => {
    const pricer = await pricerOf(
      oneItem([UNIFORM], 3, { decimals: 2, policy: { kind: 'optimal' } }),
    );
    let [welfare, unsold] = [0, 1];
    [62.5, 50, 0].forEach((price, turn) => {
      const situation = turnAfter(pricer, turn);
      expect(Math.abs(itemOption(pricer, situation)!.price / 100 - price)).toBeLessThan(0.6);
      const { odds, welfare: gained } = posted(pricer, situation);
      welfare += (unsold * gained) / 100;
      unsold *= odds.get('') ?? 0;
    });
    expect(Math.abs(welfare - 69.53)).toBeLessThan(0.6);
  });

  test('in a lottery of chance 0.25 costs such a bidder 75, for 21.88 against 12.50', async () => {
    const pricer = await pricerOf(oneItem([UNIFORM], 1, { decimals: 2, policy: lottery(0.25) }));
    expect(Math.abs(itemOption(pricer)!.price / 100 - 75)).toBeLessThan(1);
    expect(Math.abs(posted(pricer).welfare / 100 - 21.88)).toBeLessThan(0.2);
    expect(Math.abs(deciding(pricer, turnAfter(pricer)).welfare / 100 - 12.5)).toBeLessThan(0.2);
  });

  test.each(['native', 'highs'] as const)(
    'worth 10 or 20 sells at exactly 20 with chance 0.25, for 5 against 3.75 (%s)',
    async (solver) => {
      const rest = { policy: lottery(0.25), pricing: { solver } };
      const pricer = await pricerOf(oneItem([10, 20], 1, rest));
      expect(itemOption(pricer)).toMatchObject({ price: 20, odds: 0.25 });
      expect(posted(pricer).odds.get('0')).toBeCloseTo(0.25, 7);
      expect(posted(pricer).welfare).toBeCloseTo(5, 6);
      expect(deciding(pricer, turnAfter(pricer)).welfare).toBe(3.75);
    },
  );

  test.each([
    ['lowest', 10],
    ['middle', 15],
    ['highest', 20],
  ] as const)(
    'worth 10 or 20 sells with chance 0.5 at the %s price of %d',
    async (stance, price) => {
      const pricer = await pricerOf(
        oneItem([10, 20], 1, { policy: lottery(0.5), pricing: { stance } }),
      );
      expect(itemOption(pricer)!.price).toBe(price);
      expect(posted(pricer).odds.get('0')).toBeCloseTo(0.5, 7);
    },
  );
});

describe('four items and two segments', () => {
  const ids = ['a', 'b', 'c', 'd'];
  const random = createRandom('samples');
  const roundBid = () => ({
    items: [...new Set(several(3, () => pick(ids, random)))],
    value: 50 * (1 + below(4, random)),
  });
  const KINDS: Record<string, () => ValuationSpec[]> = {
    'single-minded round-number': () => several(300, () => ({ bids: [roundBid()] })),
    'weighted round-number': () =>
      several(300, () => ({ bids: several(3, roundBid), weight: 0.1 + random() })),
    'unit-demand': () => [{ unitDemand: Object.fromEntries(ids.map((id) => [id, UNIFORM])) }],
  };
  const market = (kind: string, policy: PolicySpec): MarketSpec => ({
    decimals: 0,
    items: ids.map((id) => ({ id })),
    segments: ['x', 'y'].map((id) => ({ id, count: 2, values: KINDS[kind]() })),
    policy,
    pricing: { samples: 1_000 },
  });
  const list = { kind: 'fixed-prices', prices: { a: 50, b: 50, c: 25, d: 100 } };

  describe.each(Object.keys(KINDS))('of %s bidders', (kind) => {
    test("take each bundle with a lottery's odds, and gain by it", async () => {
      const pricer = await pricerOf(market(kind, { kind: 'lottery', chance: { x: 0.3, y: 0.8 } }));
      for (const situation of firstTurns(pricer)) {
        const [ours, policy] = [posted(pricer, situation), deciding(pricer, situation)];
        expect(ours.distanceTo(policy)).toBeLessThan(1e-5);
        expect(ours.welfare).toBeGreaterThan(1.02 * policy.welfare);
      }
    });

    test.each(['lowest', 'middle', 'highest'] as const)(
      'are charged the very prices of a price list, under the stance %s',
      async (stance) => {
        const pricer = await pricerOf({ ...market(kind, list), pricing: { samples: 300, stance } });
        const ofItems = Object.values(list.prices);
        for (const situation of firstTurns(pricer)) {
          const { options } = pricer.menu(situation).listing;
          expect(options.map(({ price }) => price)).toEqual(
            options.map(({ bundle }) => bundle.reduce((sum, item) => sum + ofItems[item], 0)),
          );
        }
      },
    );

    test.each([{ kind: 'optimal' }, { kind: 'first-come' }, list])(
      'get the odds and the very welfare of $kind, which posts prices already (Lemma 6)',
      async (spec) => {
        const pricer = await pricerOf(market(kind, spec));
        for (const situation of firstTurns(pricer)) {
          const [ours, policy] = [posted(pricer, situation), deciding(pricer, situation)];
          expect(ours.distanceTo(policy)).toBeLessThan(1e-5);
          expect(ours.welfare / policy.welfare).toBeCloseTo(1, 5);
        }
      },
    );
  });
});

describe('reserves', () => {
  test('hold back the odds that a policy gives away below them, and say so', async () => {
    const spec = oneItem([10, 20], 1, {
      items: [{ id: 'item', reserve: 12 }],
      policy: { kind: 'gift' },
    });
    const pricer = await pricerOf(spec, { name: 'gift', decide: () => ['item'] });
    expect(itemOption(pricer)).toMatchObject({ price: 12, odds: 0.5 });
    expect(pricer.menu(turnAfter(pricer)).listing.movedOdds).toBe(0.5);
  });

  test("are cleared by every price, with the listed odds and the policy's net welfare", async () => {
    let moved = 0;
    for (let seed = 0; seed < 300; seed++) {
      const random = createRandom('reserves', seed);
      const spec = randomMarket(random);
      const items = spec.items!.map((item) => ({ ...item, reserve: 5 * below(6, random) }));
      const kind = pick([lottery(0.4), lottery(0.9), { kind: 'arbitrary' }], random);
      const pricer = await pricerOf(
        { ...spec, items, policy: kind },
        randomPolicy(seed, undefined),
      );
      const { market } = pricer.setting;
      const net = ({ odds, welfare }: OutcomeOdds) =>
        [...odds].reduce(
          (left, [key, chance]) => left - chance * reserveOf(market, JSON.parse(`[${key}]`)),
          welfare,
        );
      const { options, movedOdds } = pricer.menu(turnAfter(pricer)).listing;
      const [ours, policy, listed] = [
        posted(pricer),
        deciding(pricer, turnAfter(pricer)),
        new OutcomeOdds(),
      ];
      for (const { bundle, odds } of options) listed.add(bundle.join(), odds);

      expect(options.filter(({ bundle, price }) => price < reserveOf(market, bundle))).toEqual([]);
      expect(ours.distanceTo(listed)).toBeLessThan(1e-5);
      expect(listed.distanceTo(policy)).toBeCloseTo(2 * movedOdds, 8);
      expect(net(ours)).toBeGreaterThan(net(policy) - 1e-3);
      if (movedOdds > 0) moved++;
    }
    expect(moved).toBeGreaterThan(20);
  });
});

describe('with epsilon above 0 (Algorithm 2)', () => {
  const values = [{ additive: { a: UNIFORM, b: UNIFORM, c: UNIFORM } }];
  const market = (count: number, epsilon: number, rest: MarketSpec = {}): MarketSpec => ({
    segments: [{ id: 'all', count, values }],
    policy: { kind: 'fixed-prices', prices: { a: 40, b: 70, c: 1_000 } },
    pricing: { epsilon, samples: 4_000 },
    ...rest,
  });
  const listedOdds = (pricer: Pricer, situation = turnAfter(pricer)) =>
    new Map(pricer.menu(situation).listing.options.map(({ bundle, odds }) => [`${bundle}`, odds]));

  test.each([1, 5])('each of %d turns is softened by half its share of it', async (count) => {
    const pricer = await pricerOf(market(count, 0.2));
    const policy = deciding(pricer, turnAfter(pricer)).odds;
    const share = 0.2 / (2 * count);
    expect([policy.size, listedOdds(pricer).size]).toEqual([4, 8]);
    for (const [key, odds] of listedOdds(pricer)) {
      expect(odds).toBeCloseTo((1 - share) * (policy.get(key) ?? 0) + share / 8, 9);
    }
  });

  test('the transport has samples of its own, so the first ones miss the odds a little', async () => {
    const misses = [];
    for (const epsilon of [0, 1e-6]) {
      const pricer = await pricerOf(market(1, epsilon));
      misses.push(posted(pricer).distanceTo(deciding(pricer, turnAfter(pricer))));
    }
    expect(misses[0]).toBeLessThan(1e-5);
    expect(misses[1]).toBeGreaterThan(1e-3);
    expect(misses[1]).toBeLessThan(0.06);
  });

  test("fresh bidders take each bundle with at least 1 - epsilon of the policy's odds", async () => {
    const pricer = await pricerOf(market(1, 0.2));
    const fresh = pricer.setting.market.distributions[0].samples(20_000, createRandom('fresh'));
    const { odds, welfare } = shopping(fresh, pricer.menu(turnAfter(pricer)).listing.options);
    const exact = { '': 0.4 * 0.7, '0': 0.6 * 0.7, '1': 0.4 * 0.3, '0,1': 0.6 * 0.3 };
    for (const [key, chance] of Object.entries(exact)) {
      expect(odds.get(key)).toBeGreaterThan(0.8 * chance);
    }
    expect(welfare / 100).toBeGreaterThan(0.8 * (0.6 * 70 + 0.3 * 85));
  });

  test('what the stock or a limit forbids has no price, listed or quoted', async () => {
    const pricer = await pricerOf(market(2, 0.2, { limits: [{ items: ['a', 'b', 'c'], max: 2 }] }));
    const situation = { ...turnAfter(pricer, 1), remaining: [0, 1, 1] };
    expect([...listedOdds(pricer, situation).keys()].sort()).toEqual(['', '1', '2']);
    expect([[0], [1, 2]].map((bundle) => pricer.menu(situation).quote(bundle))).toEqual([
      null,
      null,
    ]);
  });

  test('a market with too many bundles to list is refused before it opens', async () => {
    const items = ['a', 'b', 'c'].map((id) => ({ id, stock: 20 }));
    await expect(pricerOf(market(2, 0.1, { items }))).rejects.toThrow(
      /^pricing.epsilon: .*set it to 0/,
    );
  });
});
