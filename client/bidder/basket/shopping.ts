import type { Offer, PublicAuction } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import type { Prices } from './use-prices.js';

/** What every part of the page needs during a turn. */
export interface Shopping {
  auction: PublicAuction;
  /** Narrowed to the stock of the moment. */
  offer: Offer;
  prices: Prices;
  valuation?: Valuation;
  basket: string[];
  setBasket(items: string[]): void;
}
