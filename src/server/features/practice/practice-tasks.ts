/** Work for simulated bidders that runs in a process of the AnalysisService. */
import { createMarket } from '../../../engine/market/market.js';
import type { Valuation } from '../../../engine/market/valuation.js';
import { createRandom } from '../../../engine/random.js';

export interface Draw {
  marketText: string;
  /** The auction's, which the text of an early auction leaves out. */
  decimals: number;
  /** How many to draw from each segment. */
  counts: number[];
  seed: string;
}

export function drawValuations({ marketText, decimals, counts, seed }: Draw): Valuation[][] {
  const { distributions } = createMarket({ decimals, ...JSON.parse(marketText) });
  const random = createRandom(seed);
  return counts.map((length, segment) =>
    Array.from({ length }, () => distributions[segment].draw(random)),
  );
}
