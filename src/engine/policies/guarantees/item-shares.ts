import { reserveOf, type Bundle } from '../../market/bundle.js';
import { clauseValue, valueOf, type Valuation } from '../../market/valuation.js';
import type { Setting } from '../policy.js';
import { hindsight } from './scenarios.js';

/**
 * For XOS bidders: what one unit of each item adds to the prophet's welfare on average. A winner's
 * value is split as in the clause that values their bundle, so the shares sum to E[OPT].
 */
export function xosShares(kind: string, setting: Setting): number[] {
  const { items } = setting.market;
  const shares = items.map(() => 0);
  for (const { valuations, bundles, weight } of hindsight(kind, setting)) {
    bundles.forEach((bundle, bidder) => {
      splitValue(valuations[bidder], bundle).forEach((value, at) => {
        const { reserve, stock } = items[bundle[at]];
        shares[bundle[at]] += (weight * (value - reserve)) / stock;
      });
    });
  }
  return shares;
}

/** A budget shrinks every part of the clause alike. */
function splitValue(valuation: Valuation, bundle: Bundle): number[] {
  const value = valueOf(valuation, bundle);
  if (bundle.length < 2) return bundle.map(() => value);
  const clause = valuation.clauses.find((own) => clauseValue(own, bundle) >= value)!;
  const shrink = value / clauseValue(clause, bundle);
  return bundle.map((item) => shrink * clauseValue(clause, [item]));
}

/**
 * For any bidders: markups at which each item's units together cost the surplus that the prophet's
 * winners of that item keep. With bundles of at most d units, steps of 1/(d + 1) converge on them.
 */
export function bundleMarkups(kind: string, setting: Setting): number[] {
  const { market } = setting;
  const wins: { bundle: Bundle; gain: number; weight: number }[] = [];
  for (const { valuations, bundles, weight } of hindsight(kind, setting)) {
    bundles.forEach((bundle, bidder) => {
      const gain = valueOf(valuations[bidder], bundle) - reserveOf(market, bundle);
      if (gain > 0) wins.push({ bundle, gain, weight });
    });
  }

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
