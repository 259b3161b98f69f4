import type { PriceRule } from '../demand/demand.js';
import { reserveOf, type Bundle } from '../market/bundle.js';
import type { Samples } from '../market/distribution.js';
import type { Market } from '../market/market.js';
import type { Stance } from '../market/spec.js';
import { valueOf, type Valuation } from '../market/valuation.js';
import type { Reduced } from '../reduction/reduction.js';

/** The prices of the bundles that a menu does not list. Infinity means not for sale. */
export interface Quotes {
  price: PriceRule;
  /** Quick to ask. No quote that could beat every listed option is below it. */
  floor: PriceRule;
  /** The policy's cost of a bundle in whole minor units, which guides a bidder's search. */
  cost: PriceRule;
  /** A bidder's best bundle at `cost`, where no price is below that. It spares the search. */
  favourite?(valuation: Valuation): Bundle;
}

/** What the reduction has made of one turn. */
export interface ReducedTurn {
  market: Market;
  samples: Samples;
  reduced: Reduced<Bundle>;
  cost?: PriceRule;
  favourite?: Quotes['favourite'];
  /** The end of the optimal prices that these are at, if they are at one. */
  edge?: Exclude<Stance, 'middle'>;
}

/** The prices that a bidder is shown. Without `quotes`, only the listed bundles sell. */
export type Posted = Pick<Reduced<Bundle>, 'options' | 'movedOdds'> & { quotes?: Quotes };

/**
 * The reduction's prices as they are. A quote tempts no sample away from its listed option, so the
 * theorem still holds on the samples, and it ignores who is asking.
 */
export function asReduced(turn: ReducedTurn): Posted {
  const { market, reduced, cost, favourite } = turn;
  const { valuations } = turn.samples;
  const { options, movedOdds, utilities } = reduced;
  if (!cost) return { options, movedOdds };
  const floor: PriceRule = (bundle) => Math.max(cost(bundle), reserveOf(market, bundle));
  const price: PriceRule = (bundle) => {
    let least = floor(bundle);
    if (least === Infinity) return least;
    for (let row = 0; row < valuations.length; row++) {
      least = Math.max(least, valueOf(valuations[row], bundle) - utilities[row] + 1);
    }
    return least;
  };
  return { options, movedOdds, quotes: { price, floor, cost, favourite } };
}
