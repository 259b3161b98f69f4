import type { Progress, PublicAuction } from '../../../src/bidder/index.js';
import type { Seller, ShownItem, Storefront } from '../../../src/protocol/storefront.js';

/** What a bidder's screens show of the seller and the goods. */
export interface Shop {
  seller?: Seller;
  items: ShownItem[];
}

/** The sale says what there is and what is left. The storefront only dresses it. */
export function shopOf(auction: PublicAuction, storefront?: Storefront, progress?: Progress): Shop {
  const dressed = new Map(storefront?.items.map((item) => [item.id, item]));
  const items = auction.items.map(({ id, name, stock }) => ({
    ...{ description: null, group: null, picture: null, ...dressed.get(id) },
    ...{ id, name, left: progress?.remaining[id] ?? stock },
  }));
  return { seller: storefront?.seller, items };
}
