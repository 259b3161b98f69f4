import { pricerOf, turnAfter } from '../pricing/small-markets.js';
import { exactProphet, exactSale, meanWelfare } from './exact-sale.js';
import { bid, hardInstance, randomOneItem, sometimes, uniformBidders } from './instances.js';

describe('threshold', () => {
  const policy = (rule: string) => ({ kind: 'threshold', rule });

  it.each([
    ['half-mean', 75 / 2],
    ['median', 100 * Math.cbrt(1 / 2)],
  ])('sets its %s bar as the closed form has it for three uniform bidders', async (rule, bar) => {
    const pricer = await pricerOf(uniformBidders(3, 1, policy(rule)));
    expect(Math.abs(pricer.menu(turnAfter(pricer)).quote([0])! / 100 - bar)).toBeLessThan(0.1);
  });

  it('breaks ties at the median so that the item sells exactly half the time', async () => {
    const segments = [{ id: 'all', count: 3, values: [bid(['a'], 10)] }];
    const { wins } = exactSale(await pricerOf({ segments, policy: policy('median') }), 'posted');
    expect(wins[0][0] + wins[0][1] + wins[0][2]).toBeCloseTo(1 / 2, 4);
  });

  it.each(['half-mean', 'median'])('gets half of the prophet by the %s', async (rule) => {
    for (let seed = 0; seed < 40; seed++) {
      const pricer = await pricerOf(randomOneItem(seed, 1, policy(rule)));
      const { welfare } = exactSale(pricer, 'policy');
      expect(welfare).toBeGreaterThanOrEqual(exactProphet(pricer) / 2);
      expect(exactSale(pricer, 'posted').welfare).toBeGreaterThan(welfare * (1 - 1e-4));
    }
  });

  it('gets half of the prophet from a single sample, on average over that sample', async () => {
    for (let seed = 0; seed < 5; seed++) {
      const pricer = await pricerOf(randomOneItem(seed, 1, policy('single-sample')));
      const welfare = meanWelfare(pricer, 'policy', 200);
      expect(welfare).toBeGreaterThanOrEqual(exactProphet(pricer) / 2);
      expect(meanWelfare(pricer, 'posted', 200)).toBeGreaterThan(welfare * (1 - 1e-4));
    }
  });

  it.each(['half-mean', 'median'])(
    'gets 1 of 1.99 on the hard instance by the %s',
    async (rule) => {
      const pricer = await pricerOf(hardInstance(policy(rule)));
      expect(exactProphet(pricer)).toBeCloseTo(1.99, 9);
      expect(exactSale(pricer, 'posted').welfare).toBeCloseTo(1, 6);
    },
  );

  it('gets 0.995 on the hard instance from a single sample', async () => {
    // Whatever the rank of a bar at 1, the sale is worth 1. A bar at 100 halves that on average.
    const pricer = await pricerOf(hardInstance(policy('single-sample')));
    expect(meanWelfare(pricer, 'posted', 2000)).toBeCloseTo(0.99 + 0.01 / 2, 2);
  });
});

describe('magician', () => {
  const policy = { kind: 'magician' };
  const promised = (units: number) => 1 - 1 / Math.sqrt(units + 3);

  it.each([
    [1, 0.5],
    [2, 0.615],
    [5, 0.739],
  ])('lets many small bidders at %i units in with chance %d', async (stock, gamma) => {
    const chance = stock / 2000;
    const segments = [{ id: 'all', count: 2000, values: sometimes(chance, ['a'], 10) }];
    const pricer = await pricerOf({ items: [{ id: 'a', stock }], segments, policy });
    const { options } = pricer.menu(turnAfter(pricer)).listing;
    expect(Math.abs(options[1].odds / chance - gamma)).toBeLessThan(0.001);
  });

  it("gives every bidder the same chance, and gets that share of the linear program's welfare", async () => {
    // Two units among ten bidders: the program sells to the top fifth, who average 90.
    const pricer = await pricerOf(uniformBidders(10, 2, policy));
    const { welfare, wins } = exactSale(pricer, 'policy');
    const gamma = wins[0][0] / 0.2;
    for (const win of wins[0]) expect(win).toBeCloseTo(0.2 * gamma, 6);
    expect(gamma).toBeGreaterThan(0.615);
    expect(welfare / 100).toBeCloseTo(gamma * 2 * 90, 3);
  });

  it('gets 1 - 1/sqrt(k + 3) of the prophet in a known order', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const units = 1 + (seed % 3);
      const pricer = await pricerOf(randomOneItem(seed, units, policy));
      const { welfare } = exactSale(pricer, 'policy');
      expect(welfare).toBeGreaterThanOrEqual(promised(units) * exactProphet(pricer));
      expect(exactSale(pricer, 'posted').welfare).toBeGreaterThan(welfare * (1 - 1e-4));
    }
  });

  it('gets that share in an order that it was not told', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const units = 1 + (seed % 3);
      const spec = randomOneItem(seed, units, policy);
      const pricer = await pricerOf({ ...spec, order: undefined });
      const order = spec.segments!.map((_, at) => at);
      const least = promised(units) * exactProphet(pricer) * (1 - 1e-4);
      expect(exactSale(pricer, 'posted', order).welfare).toBeGreaterThan(least);
    }
  });

  it('gets 1 of 1.99 on the hard instance', async () => {
    expect(exactSale(await pricerOf(hardInstance(policy)), 'posted').welfare).toBeCloseTo(1, 4);
  });
});
