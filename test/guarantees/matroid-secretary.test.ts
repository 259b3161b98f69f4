import { createMarket } from '../../src/engine/market/market.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactProphet, meanWelfare, openingCost, situationAfter } from './exact-sale.js';
import { bid, hardInstance, randomElements } from './instances.js';

const policy = { kind: 'matroid-secretary' };
const promised = 1 - 1 / Math.E;

describe('the matroid secretary', () => {
  it("charges twice the price of matroid, times the secretary's part for that turn", async () => {
    const spec = randomElements(1, policy);
    const [falling, halved] = [
      await pricerOf(spec),
      await pricerOf({ ...spec, policy: { kind: 'matroid' } }),
    ];
    // With as many bidders the times are the same, and the full price of this item is 1.
    const segments = [{ id: 'all', count: 4, values: [bid(['a'], 1)] }];
    const parts = await pricerOf({ decimals: 0, segments, policy: { kind: 'secretary' } });
    const { market } = falling.setting;
    const history = [
      { segment: 1, bundle: [] },
      { segment: 2, bundle: [2] },
    ];
    for (const turn of [0, 1, 2]) {
      const situation = situationAfter(market, history.slice(0, turn), 0);
      const [markup, half] = [falling, halved].map(
        (pricer) => pricer.rule(situation).cost!([0]) - market.items[0].reserve,
      );
      expect(half).toBeGreaterThan(0);
      expect(markup).toBeCloseTo(2 * half * openingCost(parts, 0, turn), 6);
    }
  });

  it('gets 1 - 1/e of the prophet under nested limits, before and after the reduction', async () => {
    for (let seed = 0; seed < 8; seed++) {
      const pricer = await pricerOf(randomElements(seed, policy));
      expect(meanWelfare(pricer, 'policy', 8)).toBeGreaterThanOrEqual(
        promised * exactProphet(pricer),
      );
      expect(meanWelfare(pricer, 'posted', 1) / meanWelfare(pricer, 'policy', 1)).toBeCloseTo(1, 3);
    }
  });

  it('keeps that share on the hard instance, when a limit joins two items', async () => {
    const [sure, rare] = hardInstance(policy).segments!;
    const pricer = await pricerOf({
      decimals: 0,
      limits: [{ items: ['a', 'b'], max: 1 }],
      segments: [{ ...sure, values: [bid(['b'], 1)] }, rare],
      policy,
    });
    // The sure bidder buys from the time `cheap` on, and so blocks the other with chance (1 - cheap)²/2.
    const cheap = 1 + Math.log(1 - 1 / 1.99);
    const blocks = (1 - cheap) ** 2 / 2;
    const exact = 1 - blocks + (1 - cheap) - 0.01 * (1 - cheap - blocks);
    expect(exact).toBeGreaterThan(promised * 1.99);
    expect(Math.abs(meanWelfare(pricer, 'policy', 600) - exact)).toBeLessThan(0.04);
  });

  it('is unknown to engine 1', async () => {
    const market = createMarket(randomElements(1, policy));
    await expect(createPricer(market, { seed: 1, engine: '1' })).rejects.toThrow('unknown policy');
  });
});
