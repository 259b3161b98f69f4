import type { Catalogue } from '../../engine/market/catalogue.js';
import type { Distribution } from '../../engine/market/distribution.js';
import type { Valuation } from '../../engine/market/valuation.js';
import { shuffled, type Random } from '../../engine/random.js';

export interface Bidder {
  segment: number;
  valuation: Valuation;
  /** The share of the selling period that has gone when they come, if the sale has a clock. */
  elapsed?: number;
}

/** One auction's bidders, in their order of arrival. */
export function drawBidders(
  { order, segments }: Catalogue,
  distributions: readonly Distribution[],
  random: Random,
): Bidder[] {
  const everyone = (): number[] => segments.flatMap(({ count }, at) => Array(count).fill(at));
  return (order ?? shuffled(everyone(), random)).map((segment) => ({
    segment,
    valuation: distributions[segment].draw(random),
  }));
}

/** Each segment is `factor` times as large, rounded up or down at random. */
export function scaledCrowd(catalogue: Catalogue, factor: number, random: Random): Catalogue {
  const segments = catalogue.segments.map(({ id, count }) => ({
    id,
    count: Math.floor(count * factor + random()),
  }));
  return { ...catalogue, segments, order: null };
}

/** The same bidders in the same order, at times spread at random over the selling period. */
export function arrivingEvenly(bidders: readonly Bidder[], random: Random): Required<Bidder>[] {
  const times = Float64Array.from(bidders, random).sort();
  return bidders.map((bidder, at) => ({ ...bidder, elapsed: times[at] }));
}
