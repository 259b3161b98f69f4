import { bundleKey, type Bundle } from '../../market/bundle.js';
import type { Valuation } from '../../market/valuation.js';
import { offlineOptimum } from '../../optimum/offline-optimum.js';
import { Lottery, Odds } from '../../reduction/odds.js';
import type { Random } from '../../random.js';
import type { Setting } from '../policy.js';
import { hindsight, plannedBidders, scenarioDrawer, type Deal } from './scenarios.js';

/**
 * A bidder's request is the bundle that the prophet gives them when everyone else, earlier bidders
 * included, is drawn afresh. Requests are independent, and together worth the prophet's welfare.
 */
export interface Requests {
  /** For each segment, what one of its bidders requests. */
  bySegment: Lottery<Bundle>[];
  of(segment: number, valuation: Valuation, random: Random): Lottery<Bundle>;
}

/** One solve gives a request for each of its bidders, so a table of them covers the samples. */
export function tabulateRequests(kind: string, setting: Setting, deal: Deal): Requests {
  const { market, samples, highs } = setting;
  const bidders = plannedBidders(market);
  const overall = samples.map(() => new Odds(bundleKey));
  const byValuation = samples.map(() => new Map<string, Odds<Bundle>>());
  const keys = new WeakMap<Valuation, string>();
  const keyOf = (valuation: Valuation): string =>
    keys.get(valuation) ?? keys.set(valuation, JSON.stringify(valuation)).get(valuation)!;

  const covering = market.segments.reduce(
    (most, { count }, at) => Math.max(most, count && Math.ceil(samples[at].weights.length / count)),
    0,
  );
  for (const { valuations, bundles, weight } of hindsight(kind, setting, deal, covering)) {
    bidders.forEach((segment, at) => {
      const key = keyOf(valuations[at]);
      const odds = byValuation[segment].get(key) ?? new Odds(bundleKey);
      byValuation[segment].set(key, odds);
      odds.add(bundles[at], weight);
      overall[segment].add(bundles[at], weight);
    });
  }

  const drawOthers = scenarioDrawer(setting);
  return {
    bySegment: overall.map(lotteryOf),
    of(segment, valuation, random) {
      const odds = byValuation[segment].get(keyOf(valuation));
      if (odds) return lotteryOf(odds);
      // The place within the segment is drawn too, since the optimum settles ties by place.
      const places = bidders.flatMap((other, at) => (other === segment ? [at] : []));
      const place = places[Math.floor(random() * places.length)] ?? bidders.length;
      const valuations = drawOthers(random);
      valuations[place] = valuation;
      const outcome = offlineOptimum(market, valuations, highs).bundles[place];
      return new Lottery([{ outcome, chance: 1 }]);
    },
  };
}

function lotteryOf(odds: Odds<Bundle>): Lottery<Bundle> {
  const prizes = odds.outcomes().map((outcome) => ({ outcome, chance: odds.of(outcome) }));
  const total = prizes.reduce((sum, { chance }) => sum + chance, 0);
  for (const prize of prizes) prize.chance /= total;
  return new Lottery(prizes);
}
