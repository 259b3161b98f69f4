import { reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { valueOf } from '../../market/valuation.js';
import type { Optimum } from '../../optimum/offline-optimum.js';
import type { Scenario } from './scenarios.js';
import type { Splits } from './splits.js';

/** Units that the prophet gives a winner, and what they gain by themselves. */
interface Win {
  bundle: Bundle;
  gain: number;
  weight: number;
}

/** A win for each unit of a winner whose value splits, and one for the bundle of any other. */
export function* winsOf(
  market: Catalogue,
  allocations: Iterable<Scenario & Optimum>,
  splits: Splits,
): Generator<Win> {
  for (const { valuations, bundles, weight } of allocations) {
    const win = (bundle: Bundle, value: number): Win => ({
      bundle,
      gain: value - reserveOf(market, bundle),
      weight,
    });
    for (const [bidder, bundle] of bundles.entries()) {
      if (bundle.length === 0) continue;
      const values = splits.of(valuations[bidder], bundle);
      if (values) yield* values.map((value, at) => win([bundle[at]], value));
      else yield win(bundle, valueOf(valuations[bidder], bundle));
    }
  }
}

/**
 * For wins of one unit each: what one unit of each item adds to the prophet's welfare on average.
 * Over the whole stock, the shares sum to E[OPT].
 */
export function xosShares({ items }: Catalogue, wins: Iterable<Win>): number[] {
  const shares = items.map(() => 0);
  for (const { bundle, gain, weight } of wins) {
    shares[bundle[0]] += (weight * gain) / items[bundle[0]].stock;
  }
  return shares;
}

/**
 * For any wins: markups at which each item's units together cost the surplus that the wins of that
 * item keep. With wins of at most d units, steps of 1/(d + 1) converge on them.
 */
export function bundleMarkups(market: Catalogue, all: Iterable<Win>): number[] {
  const wins = [...all].filter(({ gain }) => gain > 0);
  const step = 1 / (1 + wins.reduce((most, { bundle }) => Math.max(most, bundle.length), 0));
  const markups = market.items.map(() => 0);
  // Each round shrinks the error by a factor of 1 - step, so this leaves e^-20 of it.
  for (let round = 0; round < 20 / step; round++) {
    const kept = markups.map(() => 0);
    for (const { bundle, gain, weight } of wins) {
      const surplus = bundle.reduce((left, item) => left - markups[item], gain);
      if (surplus <= 0) continue;
      for (const item of bundle) kept[item] += (weight * surplus) / market.items[item].stock;
    }
    kept.forEach((target, item) => (markups[item] += step * (target - markups[item])));
  }
  return markups;
}
