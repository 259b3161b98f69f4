import type { Claim } from '../../engine/pricing/offer.js';
import type { Refusal } from '../refusal.js';
import type { Bidder } from '../state/bidder.js';
import type { Sale } from '../state/sale.js';

/** Who may have an offer, and what an offer holds. Every other rule is the same in all formats. */
export interface Format {
  /** Why this bidder may not join, if there is a reason. */
  refuseJoin(sale: Sale, bidder: Bidder): Refusal | undefined;
  /** The rank of whoever joins now with this number. The lowest rank is served first. */
  rankOf(sale: Sale, number: number): number;
  /** Those who are sure to have the next offers, in order, unless someone joins or leaves. */
  line(sale: Sale): Iterable<Bidder>;
  /** The segment whose place is next, if nobody of it is waiting. */
  emptyPlace(sale: Sale): string | undefined;
  /** How many offers may be open at once. */
  mostOffers(sale: Sale): number;
  /** Whether an offer that holds this much stock may be open beside those that are. */
  hasStockFor(sale: Sale, claim: Claim): boolean;
  /** Why the sale is over, if it is. Asked only when no offer is open. */
  reasonToClose(sale: Sale): string | undefined;
}
