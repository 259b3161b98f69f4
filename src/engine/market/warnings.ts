import { createRandom } from '../random.js';
import { listIds } from './catalogue.js';
import type { Market } from './market.js';

const FEW_SAMPLES = 50;
const DRAWS_TO_LOOK_AT = 500;

/** What a seller should know before opening a market that is valid but may disappoint. */
export function marketWarnings(market: Market): string[] {
  const warnings: string[] = [];
  const forSale = market.items.filter(({ stock }) => stock > 0);
  const unreserved = forSale.filter(({ reserve }) => reserve === 0).map(({ id }) => id);
  if (unreserved.length > 0 && !['revenue', 'fixed-prices'].includes(market.policy.kind)) {
    warnings.push(
      `No reserve is set for ${listIds(unreserved)}. What is left for the last bidders may go for nothing.`,
    );
  }
  market.distributions.forEach(({ stored, size }, at) => {
    if (!stored || size >= FEW_SAMPLES) return;
    warnings.push(
      `Segment "${market.segments[at].id}" has only ${size} ${size === 1 ? 'sample' : 'samples'}. Prices may not suit bidders who differ from them.`,
    );
  });
  const valued = valuedItems(market);
  const unvalued = market.items.filter(({ stock }, item) => stock > 0 && !valued.has(item));
  if (unvalued.length > 0) {
    warnings.push(`No sample puts any value on ${listIds(unvalued.map(({ id }) => id))}.`);
  }
  if (market.parallelTurns > 1 && !market.maxUnitsPerBidder) {
    warnings.push(
      'With no cap on units for each bidder, one offer may cover all the stock, and then turns cannot run in parallel.',
    );
  }
  if (market.pricing.epsilon > 0) {
    warnings.push(
      'With epsilon above 0 every bundle is listed, so a bidder may find spare items at no extra cost.',
    );
  }
  return warnings;
}

function valuedItems(market: Market): Set<number> {
  const valued = new Set<number>();
  for (const distribution of market.distributions) {
    const { valuations } = distribution.samples(DRAWS_TO_LOOK_AT, createRandom('warnings'));
    for (const { bids, clauses } of valuations) {
      for (const { bundle, value } of bids) if (value > 0) bundle.forEach((j) => valued.add(j));
      for (const { items, values } of clauses) {
        items.forEach((item, at) => values[at] > 0 && valued.add(item));
      }
    }
  }
  return valued;
}
