import type { MarketSpec } from '../../src/engine/market/spec.js';
import { pricerOf, turnAfter } from '../pricing/small-markets.js';
import {
  exactProphet,
  exactSale,
  meanWelfare,
  openingCost,
  situationAfter,
  stockMarkup,
} from './exact-sale.js';
import {
  bid,
  hardInstance,
  inOrder,
  randomBundles,
  randomNested,
  randomXos,
  uniformBidders,
} from './instances.js';

/** A policy that already posts prices gains nothing from the reduction (Lemma 6). */
async function expectShare(spec: MarketSpec, share: number): Promise<void> {
  const pricer = await pricerOf(spec);
  const { welfare } = exactSale(pricer, 'policy');
  expect(welfare).toBeGreaterThanOrEqual(share * exactProphet(pricer));
  expect(exactSale(pricer, 'posted').welfare / welfare).toBeCloseTo(1, 3);
}

describe('balanced prices', () => {
  const policy = { kind: 'balanced-prices' };

  it("sum to half of the prophet's welfare over the reserves for XOS bidders", async () => {
    for (let seed = 0; seed < 20; seed++) {
      const pricer = await pricerOf(randomXos(seed, 2, policy));
      expect(stockMarkup(pricer)).toBeCloseTo(exactProphet(pricer) / 2, 6);
    }
  });

  it('get half of the prophet for XOS bidders', async () => {
    for (let seed = 0; seed < 30; seed++) await expectShare(randomXos(seed, 2, policy), 1 / 2);
  });

  it.each([2, 3])('get 1/(d + 1) of the prophet for bids on up to %i units', async (units) => {
    for (let seed = 0; seed < 15; seed++) {
      await expectShare(randomBundles(seed, units, policy), 1 / (units + 1));
    }
  });

  it('charge a lone bidder on d items 1/(d + 1) of their value for each', async () => {
    const pricer = await pricerOf({
      decimals: 0,
      ...inOrder([[bid(['a', 'b', 'c'], 80)]]),
      policy,
    });
    for (const item of [0, 1, 2]) expect(openingCost(pricer, item)).toBeCloseTo(20, 5);
  });

  it('get 1 of 1.99 on the hard instance', async () => {
    expect(exactSale(await pricerOf(hardInstance(policy)), 'posted').welfare).toBeCloseTo(1, 6);
  });

  it('get barely 1/(d + 1) where a small bid blocks a whole bundle', async () => {
    // Each item costs 300/3, which the first bidder pays.
    const small = [{ unitDemand: { a: 101, b: 101 } }];
    const spec = { decimals: 0, ...inOrder([small, [bid(['a', 'b'], 300)]]), policy };
    const pricer = await pricerOf(spec);
    expect(exactSale(pricer, 'posted').welfare / exactProphet(pricer)).toBeCloseTo(101 / 300, 6);
  });
});

describe('secretary', () => {
  const policy = { kind: 'secretary' };
  const promised = 1 - 1 / Math.E;

  it('charges 1 - e^(t - 1) of the unhalved price, at sorted uniform times', async () => {
    const values = [bid(['a'], 100)];
    const pricer = await pricerOf({ segments: [{ id: 'all', count: 3, values }], policy });
    const meanTimes = [0, 0, 0];
    for (let coins = 0; coins < 1000; coins++) {
      const drawn = pricer.withCoins(coins);
      const times = meanTimes.map((_, turn) => 1 + Math.log(1 - openingCost(drawn, 0, turn) / 1e4));
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      times.forEach((time, turn) => (meanTimes[turn] += time / 1000));
    }
    meanTimes.forEach((time, turn) => expect(Math.abs(time - (turn + 1) / 4)).toBeLessThan(0.025));
  });

  it('gets 1 - 1/e of the prophet in random order, before and after the reduction', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const pricer = await pricerOf({ ...randomXos(seed, 2, policy), order: undefined });
      const welfare = meanWelfare(pricer, 'policy', 12);
      expect(welfare).toBeGreaterThanOrEqual(promised * exactProphet(pricer));
      expect(meanWelfare(pricer, 'posted', 12) / welfare).toBeCloseTo(1, 3);
    }
  });

  it('beats on the hard instance, in random order, what any rule gets in the fixed one', async () => {
    // The sure bidder buys from the time `cheap` on, and so blocks the other with chance (1 - cheap)²/2.
    const cheap = 1 + Math.log(1 - 1 / 1.99);
    const blocks = (1 - cheap) ** 2 / 2;
    const exact = 1 - blocks + (1 - cheap) - 0.01 * (1 - cheap - blocks);
    const pricer = await pricerOf({ ...hardInstance(policy), order: undefined });
    expect(exact).toBeGreaterThan(promised * 1.99);
    expect(Math.abs(meanWelfare(pricer, 'posted', 1000) - exact)).toBeLessThan(0.03);
  });
});

describe('matroid', () => {
  const policy = { kind: 'matroid' };

  it('charges 7/24 and then 1/3 at rank 2 with three uniform bidders', async () => {
    const pricer = await pricerOf(uniformBidders(3, 2, policy));
    const afterSale = situationAfter(pricer.setting.market, [{ segment: 0, bundle: [0] }], 0);
    expect(pricer.menu(turnAfter(pricer)).quote([0])! / 1e4).toBeCloseTo(7 / 24, 2);
    expect(pricer.menu(afterSale).quote([0])! / 1e4).toBeCloseTo(1 / 3, 2);
  });

  it('gets half of the prophet under nested limits', async () => {
    for (let seed = 0; seed < 20; seed++) await expectShare(randomNested(seed, policy), 1 / 2);
  });

  it('gets 1 of 1.99 on the hard instance', async () => {
    expect(exactSale(await pricerOf(hardInstance(policy)), 'posted').welfare).toBeCloseTo(1, 6);
  });
});
