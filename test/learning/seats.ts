import { normalQuantile } from '../../src/engine/normal.js';
import { createRandom } from '../../src/engine/random.js';
import type { FinishedTurn, MarketSpec, PricedMarket } from '../../src/index.js';

export const lognormal = (median: number, share: number) =>
  Math.round(100 * median * Math.exp(0.5 * normalQuantile(share))) / 100;

export const samplesOf = (item: string, median: number, count = 60) =>
  Array.from({ length: count }, (_, at) => ({
    unitDemand: { [item]: lognormal(median, (at + 0.5) / count) },
  }));

/** A seat for every third bidder, whom the samples put at about 40. */
export function seats(count: number, rest: MarketSpec = {}): MarketSpec {
  const segments = [{ id: 'fan', count, values: samplesOf('seat', 40) }];
  return { items: [{ id: 'seat', stock: count / 3 }], segments, learning: true, ...rest };
}

/** Sells to each bidder in turn. One is a segment, the item that they want, and its median. */
export function sell(
  sale: PricedMarket,
  count: number,
  bidderAt: (turn: number) => [string, string, number],
): FinishedTurn[] {
  const random = createRandom('bidders');
  const after: FinishedTurn[] = [];
  for (let turn = 0; turn < count; turn++) {
    const [segment, item, median] = bidderAt(turn);
    const { items } = sale
      .menu({ segment, after })
      .choose({ unitDemand: { [item]: lognormal(median, random()) } });
    after.push({ segment, items });
  }
  return after;
}
