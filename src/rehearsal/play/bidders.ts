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
