import secondLook from '../../examples/own-policy/second-look.js';
import { PolicyError } from '../../src/engine/errors.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import type { CustomPolicy } from '../../src/engine/policies/custom/custom.js';
import { itemOption, oneItem, pricerOf, turnAfter } from './small-markets.js';

const UNIFORM = { uniform: [0, 1_000] as [number, number] };
const policy = { kind: 'mine' };
const mine = (parts: Partial<CustomPolicy<any, any>>): CustomPolicy => ({
  name: 'mine',
  decide: () => [],
  ...parts,
});

describe("a user's policy", () => {
  const spec: MarketSpec = {
    items: [
      { id: 'tea', stock: 3, reserve: 0.5 },
      { id: 'cake', stock: 1 },
    ],
    segments: [
      { id: 'early', count: 2, values: [{ additive: { tea: 1.1, cake: 2.25 }, weight: 7 }] },
      { id: 'late', count: 4, values: [{ bids: [] }] },
    ],
    policy,
  };

  test('sees the market, its options and the turn in ids and major units', async () => {
    const seen: Record<string, unknown> = {};
    const spy = mine({
      remembers: 'sales',
      prepare({ items, segments }, options) {
        const [{ bidder, weight }] = segments[0].samples;
        return { items, options, weight, value: bidder.value(['cake', 'tea']) };
      },
      decide(turn, bidder) {
        const { segment, served, remaining, toCome, sales, plan } = turn;
        Object.assign(seen, { segment, served, remaining, toCome, sales, plan });
        seen.allows = [turn.allows(['tea', 'tea']), turn.allows(['cake', 'cake'])];
        seen.favourites = [1.1, 1.11].map((tea) => turn.favourite(bidder, { tea }));
        return [];
      },
    });
    const pricer = await pricerOf({ ...spec, policy: { ...policy, level: 3 } }, spy);
    const history = [{ segment: 0, bundle: [0] }];
    pricer.menu({ ...turnAfter(pricer, 1), remaining: [2, 1], history });
    expect(seen).toEqual({
      segment: 'early',
      served: 1,
      remaining: { tea: 2, cake: 1 },
      toCome: { early: 0, late: 4 },
      sales: [{ segment: 'early', items: ['tea'] }],
      plan: {
        items: [
          { id: 'tea', stock: 3, reserve: 0.5 },
          { id: 'cake', stock: 1, reserve: 0 },
        ],
        options: { level: 3 },
        weight: 1,
        value: 3.35,
      },
      allows: [true, false],
      favourites: [['tea', 'cake'], ['cake']],
    });
  });

  test('quotes other bundles at its cost, and only if it has one', async () => {
    const quotes = async (cost?: CustomPolicy['cost']) => {
      const pricer = await pricerOf(spec, mine({ cost }));
      return [[0], [0, 0], [1], [1, 1]].map((bundle) =>
        pricer.menu(turnAfter(pricer)).quote(bundle),
      );
    };
    expect(await quotes()).toEqual([null, null, null, null]);
    expect(await quotes((_, items) => 2.2 * items.length)).toEqual([220, 440, 226, null]);
    expect(await quotes(() => Infinity)).toEqual([null, null, null, null]);
  });

  const fail = () => {
    throw new Error('oops');
  };
  test.each<[Partial<CustomPolicy<any, any>> | object, string]>([
    [{ prepare: fail }, 'failed in prepare: oops'],
    [{ draw: fail }, 'failed in draw: oops'],
    [{ decide: fail }, 'failed in decide: oops'],
    [{ cost: fail }, 'failed in cost: oops'],
    [{ decide: async () => fail() }, 'must be synchronous'],
    [
      { decide: () => ['cake', 'cake'] },
      'gave cake+cake, which the stock or a limit does not allow',
    ],
    [{ decide: () => [{ items: ['cake', 'cake'], chance: 0.01 }] }, 'gave cake+cake'],
    [{ decide: () => ['coffee'] }, 'unknown item "coffee"'],
    [{ decide: () => 'tea' }, 'expected a list of item ids, not "tea"'],
    [{ decide: () => undefined }, 'expected a list of item ids, not undefined'],
    [{ decide: () => [{ items: ['tea'], chance: 1.5 }] }, 'chances add up to 1.5'],
    [{ decide: () => [{ items: ['tea'], chance: NaN }] }, 'from 0 to 1, not NaN'],
    [{ cost: () => NaN }, 'expected an amount of 0 or more, not NaN'],
    [{ decide: (turn) => turn.sales[0].items }, "needs remembers: 'sales'"],
    [{ decide: (turn) => turn.favourite(turn.pastBidders[0]) }, "needs remembers: 'values'"],
    [{ draw: (random) => random, decide: (turn) => turn.coins() }, 'cannot be kept for later'],
  ])('is reported by name and sells nothing when it goes wrong (%#)', async (parts, reason) => {
    const selling = pricerOf(spec, mine(parts)).then((pricer) =>
      pricer.menu(turnAfter(pricer)).quote([0]),
    );
    await expect(selling).rejects.toThrow(PolicyError);
    await expect(selling).rejects.toThrow(/^policy "mine" /);
    await expect(selling).rejects.toThrow(reason);
  });

  test('is refused when it has the wrong shape, or options that it cannot read', async () => {
    await expect(pricerOf(spec, mine({ remembers: 'all' as any }))).rejects.toThrow(
      `"remembers" of policy "mine" must be 'sales' or 'values'`,
    );
    await expect(pricerOf({ ...spec, policy: { ...policy, level: 3 } }, mine({}))).rejects.toThrow(
      'level',
    );
  });
});

describe('coins', () => {
  const spec = oneItem([10, 20], 3, { policy });

  test('tossed in each decision are averaged into the odds', async () => {
    const decide: CustomPolicy['decide'] = (_, __, random) => (random() < 0.25 ? ['item'] : []);
    const { price, odds } = itemOption(await pricerOf(spec, mine({ decide })))!;
    expect(price).toBe(20);
    expect(Math.abs(odds - 0.25)).toBeLessThan(0.015);
  });

  test('drawn once stay the same through an auction, and differ between auctions', async () => {
    const chancy = mine({
      draw: (random) => random(),
      decide: (turn) => [{ items: ['item'], chance: turn.coins }],
    });
    const pricer = await pricerOf(spec, chancy);
    const oddsIn = (auction: number) => {
      const drawn = pricer.withCoins(auction);
      return new Set([0, 1, 2].map((turn) => itemOption(drawn, turnAfter(drawn, turn))!.odds));
    };
    expect(oddsIn(1).size).toBe(1);
    expect(oddsIn(1)).toEqual(oddsIn(1));
    expect(oddsIn(1)).not.toEqual(oddsIn(2));
  });
});

describe('a policy that looks at past valuations', () => {
  const secretary = (samples: number) => {
    const rest = {
      decimals: 2,
      policy: { kind: 'second-look', watch: 0.33 },
      pricing: { samples },
    };
    return pricerOf(oneItem([UNIFORM], 6, rest), secondLook as CustomPolicy);
  };

  test('is simulated on continuous values: bidder k is the best so far with chance 1/k', async () => {
    const pricer = await secretary(10_000);
    expect(itemOption(pricer, turnAfter(pricer, 1))).toBeUndefined();
    for (const k of [3, 4, 6]) {
      const situation = turnAfter(pricer, k - 1);
      const { odds, price } = itemOption(pricer, situation)!;
      expect(Math.abs(odds - 1 / k)).toBeLessThan(0.015);
      expect(Math.abs(price / 100_000 - (1 - 1 / k))).toBeLessThan(0.02);
      expect(pricer.menu(situation).listing.warnings).toEqual([]);
    }
  });

  test('gives the same menu whichever menus were priced before it', async () => {
    const [cold, warm] = [await secretary(500), await secretary(500)];
    for (const turn of [3, 1, 2]) warm.menu(turnAfter(warm, turn));
    expect(warm.menu(turnAfter(warm, 4)).listing).toEqual(cold.menu(turnAfter(cold, 4)).listing);
  });

  /** The first bidder wins if they pass the bar, and later ones if they beat the first. */
  const afterASale = async (bar: number) => {
    const rival = mine({
      remembers: 'values',
      decide: ({ pastBidders: [first], allows }, bidder) =>
        allows(['item']) && bidder.value(['item']) > (first?.value(['item']) ?? bar)
          ? ['item']
          : [],
    });
    const rest = { items: [{ id: 'item', stock: 2 }], policy, pricing: { samples: 4_000 } };
    const pricer = await pricerOf(oneItem([UNIFORM], 3, rest), rival);
    const sold = [{ segment: 0, bundle: [0] }];
    const second = { ...turnAfter(pricer, 1), remaining: [1], history: sold };
    const third = {
      ...turnAfter(pricer, 2),
      remaining: [1],
      history: [...sold, { segment: 0, bundle: [] }],
    };
    return { pricer, second, third };
  };

  test('has its odds conditioned on what was sold', async () => {
    const { pricer, second } = await afterASale(600);
    expect(Math.abs(itemOption(pricer, second)!.odds - 0.2)).toBeLessThan(0.02);
  });

  test('goes on with a warning after a turn that it would never have made', async () => {
    const { pricer, second } = await afterASale(2_000);
    expect(Math.abs(itemOption(pricer, second)!.odds - 0.5)).toBeLessThan(0.03);
    expect(pricer.menu(second).listing.warnings).toEqual([
      expect.stringContaining('agrees with turn 1,'),
    ]);
  });

  test('warns when too few simulated runs agree with the sale', async () => {
    const { pricer, third } = await afterASale(980);
    const outbid = { ...third, remaining: [0], history: [third.history[0], third.history[0]] };
    expect(pricer.menu(third).listing.warnings).toEqual([]);
    expect(pricer.menu(outbid).listing.warnings).toEqual([
      expect.stringMatching(/Too few .* Raise "pricing.samples"/),
    ]);
  });
});
