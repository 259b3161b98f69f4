import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import type { Random } from '../../random.js';

/**
 * Gives each turn a time t, from sorted uniform draws, and so the part 1 - e^(t - 1) of a full
 * price that it charges. Bidders beyond the plan come at time 1.
 */
export function drawFallingParts(market: Catalogue, random: Random): (turn: number) => number {
  const times = Float64Array.from({ length: expectedBidders(market) }, random).sort();
  return (turn) => 1 - Math.exp((times[turn] ?? 1) - 1);
}
