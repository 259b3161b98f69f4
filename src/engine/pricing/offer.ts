import type { Catalogue } from '../market/catalogue.js';
import { roomUnder, type Remaining } from '../market/stock.js';
import { createRandom, type Seed } from '../random.js';
import type { Listing, Option } from './menu.js';
import { tieBreakOrder } from '../reduction/tie-break.js';

/** A menu's options in the order that settles ties, drawn before the bidder is seen. */
export function offerOptions(listing: Listing, seed: Seed, offerNumber: number): Option[] {
  return tieBreakOrder(listing.options, createRandom(seed, 'ties', offerNumber));
}

/** The most that an open offer can take from each item's stock, and under each limit. */
export interface Claim {
  items: number[];
  limits: number[];
}

export function claimOf(catalogue: Catalogue, remaining: Remaining, listing: Listing): Claim {
  const cap = catalogue.maxUnitsPerBidder ?? Infinity;
  const items = remaining.map((units) => (listing.quotes ? Math.min(units, cap) : 0));
  for (const { bundle } of listing.quotes ? [] : listing.options) {
    bundle.forEach((item, at) => {
      items[item] = Math.max(items[item], at - bundle.indexOf(item) + 1);
    });
  }
  const limits = catalogue.limits.map((limit) => {
    const units = limit.items.reduce((sum, item) => sum + items[item], 0);
    return Math.min(units, cap, roomUnder(catalogue, remaining, limit));
  });
  return { items, limits };
}

/** Whether the stock covers all of these offers at once, whatever their bidders choose. */
export function canHonour(
  catalogue: Catalogue,
  remaining: Remaining,
  claims: readonly Claim[],
): boolean {
  const total = (units: (claim: Claim) => number): number =>
    claims.reduce((sum, claim) => sum + units(claim), 0);
  return (
    remaining.every((units, item) => total((claim) => claim.items[item]) <= units) &&
    catalogue.limits.every(
      (limit, at) => total((claim) => claim.limits[at]) <= roomUnder(catalogue, remaining, limit),
    )
  );
}
