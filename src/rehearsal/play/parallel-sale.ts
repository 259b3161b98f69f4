import type { Pricer } from '../../engine/pricing/pricer.js';
import type { Random } from '../../engine/random.js';
import type { Bidder } from './bidders.js';
import { RuledSale } from './ruled-sale.js';

export interface ParallelResult {
  welfare: number;
  /** How long the sale lasted, in a bidder's mean time to think. */
  duration: number;
}

/**
 * Sells by the rules of a live auction, under which `parallelTurns` offers may be open at once.
 * Everyone waits from the start, and each thinks for 0.5 to 1.5.
 */
export function sellInParallel(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
): ParallelResult {
  const played = new RuledSale(pricer, bidders, {
    seed: random(),
    settings: {},
    // No turn runs out, so the sale's own clock may stand still.
    clock: () => 0,
    timeToThink: () => 0.5 + random(),
  });
  bidders.forEach((_, at) => played.join(at));
  played.run({ type: 'open' });
  played.passTo(Infinity);
  return { welfare: played.takings.welfare, duration: played.time };
}
