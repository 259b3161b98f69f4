import { askingRule } from '../../src/engine/demand/asking-rule.js';
import { bundleKey, NOTHING } from '../../src/engine/market/bundle.js';
import { createMarket } from '../../src/engine/market/market.js';
import { feasibleBundles, fullStock } from '../../src/engine/market/stock.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { valued } from '../../src/engine/planning/inputs/valued-samples.js';
import { mergedSamples } from '../../src/engine/pricing/merged-samples.js';
import { tabulateBundles } from '../../src/engine/reduction/bundle-values.js';
import { countOdds } from '../../src/engine/reduction/odds.js';
import { reduce } from '../../src/engine/reduction/reduction.js';
import { dice } from '../guarantees/instances.js';
import { picks } from './small-markets.js';

const space = { nothing: NOTHING, keyOf: bundleKey, tabulate: tabulateBundles, reserveOf: () => 0 };

/** Small whole values make many ties, and clauses of seven items are too long to list. */
function turn(seed: number) {
  const { below, list, some, random } = dice(seed);
  const ids = list(7, (at) => `item${at}`);
  const clause = () => Object.fromEntries((below(2) ? ids : some(ids)).map((id) => [id, below(9)]));
  const shapes = [
    () => ({ additive: clause() }),
    () => ({ additive: clause(), budget: 5 + below(20) }),
    () => ({ xos: [clause(), clause()] }),
    () => ({ bids: list(3, () => ({ items: some(ids, 3), value: below(20) })) }),
  ];
  const market = createMarket({
    decimals: 0,
    items: ids.map((id) => ({ id })),
    limits: below(3) ? [] : [{ items: ids.slice(0, 3), max: 1 }],
    maxUnitsPerBidder: below(3) ? undefined : 3,
    segments: [{ id: 'all', count: 1, values: list(60, () => shapes[below(4)]()) }],
  });
  const [units, fee] = [ids.map(() => below(6)), below(6)];
  const tariff = { units: (item: number) => units[item], size: (count: number) => count && fee };
  const rule = askingRule(market, fullStock(market), tariff);
  return { market, rule, random, samples: market.distributions[0].samples(0, random) };
}

test('merged samples give the prices and odds of the whole reduction, and the real ones choose so', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { market, rule, random, samples } = turn(seed);
    const merged = mergedSamples(valued(market, samples), rule);
    expect(merged.weights.length).toBeLessThanOrEqual(samples.weights.length);
    const [few, all] = [merged, samples].map((set) =>
      reduce(space, set, countOdds(set, rule, bundleKey, random), {
        stance: rule.cost,
      }).options.map((option) => ({ ...option, bundle: option.outcome })),
    );
    const taken = new Map<string, number>();
    for (const valuation of samples.valuations) {
      for (const [{ bundle }, share] of picks(valuation, few)) {
        taken.set(bundleKey(bundle), (taken.get(bundleKey(bundle)) ?? 0) + share / 60);
      }
    }
    expect(few).toHaveLength(all.length);
    for (const { bundle, price, odds } of all) {
      expect(price).toBe(rule.cost(bundle));
      expect(few).toContainEqual(
        expect.objectContaining({ bundle, price, odds: expect.closeTo(odds, 9) }),
      );
      expect(taken.get(bundleKey(bundle)) ?? 0).toBeCloseTo(odds, 4);
    }
  }
});

test('under a tariff each bidder gets a best bundle, by brute force', () => {
  for (let seed = 0; seed < 15; seed++) {
    const { market, rule, samples } = turn(seed);
    const bundles = feasibleBundles(market, fullStock(market), Infinity)!;
    for (const valuation of samples.valuations) {
      const utility = (bundle: readonly number[]) => valueOf(valuation, bundle) - rule.cost(bundle);
      expect(utility(rule.decide(valuation))).toBe(Math.max(...bundles.map(utility)));
    }
  }
});
