import type { Priced } from '../../engine/demand/demand.js';
import type { Bundle } from '../../engine/market/bundle.js';
import { readValuation } from '../../engine/market/distribution.js';
import type { Situation } from '../../engine/market/situation.js';
import type { ValuationSpec } from '../../engine/market/spec.js';
import type { Listing } from '../../engine/pricing/menu.js';
import { offerOptions } from '../../engine/pricing/offer.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import type { Seed } from '../../engine/random.js';

/**
 * What the rules ask of the engine. A price is asked for by a situation, which holds no bidder's
 * values. Each answer is undefined for as long as it has not been worked out.
 */
export interface Prices {
  listing(situation: Situation): Listing | undefined;
  /** Null for a bundle that is not for sale. */
  quote(situation: Situation, bundle: Bundle): number | null | undefined;
  /** What auto-buy takes from the offer of this number. */
  choice(situation: Situation, offerNumber: number, valuation: ValuationSpec): Priced | undefined;
}

/** A command needs a price that is not ready. It can be given again once the price is. */
export class Unpriced extends Error {
  override readonly name = 'Unpriced';

  constructor(readonly quote?: { situation: Situation; bundle: Bundle }) {
    super('a price is not ready');
  }
}

/** For a draft, which asks for none. */
export const NO_PRICES: Prices = {
  listing: () => undefined,
  quote: () => undefined,
  choice: () => undefined,
};

/** Works each price out when it is asked for, on this thread. */
export function pricesFrom(pricer: Pricer, seed: Seed): Prices {
  return {
    listing: (situation) => pricer.menu(situation).listing,
    quote: (situation, bundle) => pricer.menu(situation).quote(bundle),
    choice(situation, offerNumber, valuation) {
      const menu = pricer.menu(situation);
      const values = readValuation(pricer.setting.market, valuation, 'valuation');
      return menu.choose(values, offerOptions(menu.listing, seed, offerNumber));
    },
  };
}
