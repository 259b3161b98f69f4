import type { Valuation } from '../../market/valuation.js';
import { plannedBidders, type Deal } from '../../policies/guarantees/scenarios.js';
import { shuffled } from '../../random.js';

/** A Latin hypercube of equal weights: each sample's share is rounded to whole places. */
export const evenDeal: Deal = (_, { market, samples, stream }, { count }) => {
  const bidders = plannedBidders(market);
  const decks = samples.map(({ valuations, weights }, segment) => {
    const random = stream('scenarios', segment);
    const places = count * market.segments[segment].count;
    const deck: Valuation[] = [];
    let due = -random();
    valuations.forEach((valuation, row) => {
      due = row === valuations.length - 1 ? places : due + weights[row] * places;
      while (deck.length < due) deck.push(valuation);
    });
    return shuffled(deck, random).values();
  });
  return Array.from({ length: count }, () => ({
    valuations: bidders.map((segment) => decks[segment].next().value!),
    weight: 1 / count,
  }));
};
