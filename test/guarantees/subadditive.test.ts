import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactProphet, meanWelfare } from './exact-sale.js';
import { bid, hardInstance, inOrder, randomSubadditive, randomXos } from './instances.js';

const policy = { kind: 'subadditive' };

function shares(pricer: Pricer, coins: number): { policy: number; posted: number } {
  const prophet = exactProphet(pricer);
  return {
    policy: meanWelfare(pricer, 'policy', coins) / prophet,
    posted: meanWelfare(pricer, 'posted', coins) / prophet,
  };
}

describe('the subadditive policy', () => {
  it('gets over 1/6 of the prophet, and more when posted', async () => {
    let gained = 0;
    for (let seed = 0; seed < 6; seed++) {
      const spec = seed < 4 ? randomSubadditive(seed, policy) : randomXos(seed, 1, policy);
      const share = shares(await pricerOf(spec), 6);
      expect(share.policy).toBeGreaterThan(1 / 6);
      // The odds are estimated from a few thousand decisions, so one market may lose a little.
      expect(share.posted).toBeGreaterThan(share.policy - 0.03);
      gained += share.posted - share.policy;
    }
    expect(gained).toBeGreaterThan(0);
  });

  it('sells to a lone bidder as often as one geometric height reaches another', async () => {
    // The tree is a path that goes on with chance 1/2, and P(h >= t) = 1/(2 - delta).
    const spec = { ...inOrder([[bid(['a'], 10)]]), policy: { ...policy, delta: 0.5 } };
    expect(Math.abs(meanWelfare(await pricerOf(spec), 'policy', 1000) / 1000 - 1 / 3)).toBeLessThan(
      0.02,
    );
  });

  it('keeps its share on the hard instance, where no rule gets over 1/1.99', async () => {
    const { posted } = shares(await pricerOf(hardInstance(policy)), 40);
    expect(posted).toBeGreaterThan(0.95 / 6);
    expect(posted).toBeLessThan(1.05 / 1.99);
  });
});
