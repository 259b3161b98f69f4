import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { tabulateRequests } from '../../src/engine/policies/guarantees/requests.js';
import { plannedBidders } from '../../src/engine/policies/guarantees/scenarios.js';
import { weightedDeal } from '../../src/engine/policies/guarantees/weighted-deal.js';
import type { Setting } from '../../src/engine/policies/policy.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactSale, openingCost, situationAfter } from './exact-sale.js';
import { bid, dice, inOrder } from './instances.js';

const evenly = (rows: number, least: number, item = 'a'): ValuationSpec[] =>
  Array.from({ length: rows }, (_, at) => bid([item], least + at));

/** The rows of weight 1, and one more that comes with this chance. */
const withRare = (rows: ValuationSpec[], chance: number, value: number, item = 'a') => [
  ...rows,
  bid([item], value, (rows.length * chance) / (1 - chance)),
];

async function settingOf(spec: MarketSpec): Promise<Setting> {
  return (await pricerOf({ ...spec, decimals: 0, policy: { kind: 'first-come' } })).setting;
}

/** For each segment and sample, the weight that the scenarios give it over the weight that it has. */
function countedShares(setting: Setting, count: number, mostAdded = 1000): number[][] {
  const { market, samples } = setting;
  const bidders = plannedBidders(market);
  const shares = samples.map(({ weights }) => Array<number>(weights.length).fill(0));
  for (const { valuations, weight } of weightedDeal('test', setting, { count, mostAdded })) {
    bidders.forEach((segment, at) => {
      const row = samples[segment].valuations.indexOf(valuations[at]);
      shares[segment][row] +=
        weight / samples[segment].weights[row] / market.segments[segment].count;
    });
  }
  return shares;
}

describe('a sample that is too rare for a scenario of the usual weight', () => {
  // The samples combine in 80 times 61 ways. The first bidder always outbids the second's usual rows.
  const market = { decimals: 0, ...inOrder([evenly(80, 200), withRare(evenly(60, 1), 1e-6, 3e9)]) };
  const prophet = 3000 + (1 - 1e-6) * 239.5;

  it.each(['balanced-prices', 'matroid'])('counts in the price under %s', async (kind) => {
    const pricer = await pricerOf({ ...market, policy: { kind } });
    expect(openingCost(pricer, 0)).toBeCloseTo(prophet / 2, 3);
    expect(exactSale(pricer, 'posted').welfare).toBeCloseTo(3000, 3);
  });

  it.each(['secretary', 'matroid-secretary'])('counts in the price under %s', async (kind) => {
    const priced = (spec: MarketSpec) => pricerOf({ ...spec, order: undefined, policy: { kind } });
    // The same seed gives the same times, and here the prophet gets 1.
    const unit = await priced({ decimals: 0, ...inOrder([evenly(1, 1), evenly(1, 1)]) });
    expect(openingCost(await priced(market), 0) / openingCost(unit, 0)).toBeCloseTo(prophet, 3);
  });

  it('counts in the requests', async () => {
    const { prizes } = tabulateRequests('test', await settingOf(market), weightedDeal).bySegment[1];
    expect(prizes.find(({ outcome }) => outcome.length > 0)!.chance / 1e-6).toBeCloseTo(1, 6);
  });

  it('is as likely to be any bidder of its segment, whether or not they have won', async () => {
    // There is a unit for everyone, so a sale takes only its own bidder's fresh draw from R.
    const values = withRare(evenly(9, 1), 1e-7, 1e10);
    const pricer = await pricerOf({
      decimals: 0,
      items: [{ id: 'a', stock: 5 }],
      segments: [{ id: 'all', count: 5, values }],
      policy: { kind: 'matroid' },
    });
    for (let sold = 0; sold < 5; sold++) {
      const history = Array.from({ length: sold }, () => ({ segment: 0, bundle: [0] }));
      const { cost } = pricer.rule(situationAfter(pricer.setting.market, history, 0));
      expect(cost!([0])).toBeCloseTo((1000 + 5) / 2, 0);
    }
  });
});

describe('weighted scenarios', () => {
  it('give each sample exactly its weight, where the samples are few', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const { below, list, value } = dice(seed);
      const row = () => bid([below(2) ? 'a' : 'b'], value() * 10 ** below(6), 10 ** -below(8));
      const segments = list(3, (at) => ({
        id: `s${at}`,
        count: 1 + below(4),
        values: list(1 + below(8), row),
      }));
      for (const share of countedShares(await settingOf({ segments }), 50).flat()) {
        expect(share).toBeCloseTo(1, 5);
      }
    }
  });

  it('give each outlier exactly its weight, among many more samples than scenarios', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const { below, list } = dice(seed);
      const outlier = (item: string) => bid([item], 1e9 * (1 + below(3)), 1e-4 * (1 + below(9)));
      const segments = list(2, (at) => ({
        id: `s${at}`,
        count: 1 + below(3),
        values: [outlier('a'), outlier('b'), ...evenly(300, 1)],
      }));
      for (const [first, second] of countedShares(await settingOf({ segments }), 8)) {
        expect(first).toBeCloseTo(1, 6);
        expect(second).toBeCloseTo(1, 6);
      }
    }
  });

  it('keep the rare samples of two bidders independent', async () => {
    const values = withRare(evenly(1, 0), 0.1, 1);
    const setting = await settingOf(inOrder([values, values]));
    let both = 0;
    for (let deal = 0; deal < 1000; deal++) {
      const stream: Setting['stream'] = (...labels) => setting.stream(deal, ...labels);
      const scenarios = weightedDeal('test', { ...setting, stream }, { count: 4, mostAdded: 4 });
      for (const { valuations, weight } of scenarios) {
        if (valuations.every((valuation) => valueOf(valuation, [0]) > 0)) both += weight / 1000;
      }
    }
    expect(Math.abs(both - 0.1 ** 2)).toBeLessThan(0.003);
  });

  it('are refused where the outliers need more than can be added', async () => {
    const setting = await settingOf(inOrder(Array(30).fill(withRare(evenly(2, 1), 1e-7, 1e9))));
    expect(() => countedShares(setting, 8, 20)).toThrow('too many samples are both rare and high');
    for (const shares of countedShares(setting, 8, 30)) expect(shares[2]).toBeCloseTo(1, 6);
  });
});
