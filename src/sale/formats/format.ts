import type { Claim } from '../../engine/pricing/offer.js';
import type { TurnEnding } from '../../protocol/bidder.js';
import type { Refusal } from '../refusal.js';
import type { Bidder } from '../state/bidder.js';
import type { Sale } from '../state/sale.js';
import type { Turn } from '../state/turn.js';

/** Who may have an offer, and what an offer holds. Every other rule is the same in all formats. */
export interface Format {
  /** Whether bidders wait for a turn. If not, whoever asks has an offer at once. */
  hasQueue: boolean;
  /** Why this bidder may not join, if there is a reason. */
  refuseJoin(sale: Sale, bidder: Bidder): Refusal | undefined;
  /** The order in which those who wait at the opening are served, if nobody may join after it. */
  draw?(sale: Sale): Bidder[];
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
  /** Whether the open offers can still be honoured after a withdrawal of stock. */
  canSpare(after: Sale): boolean;
  /** Whether a turn that ends so counts as its bidder's answer, for a market that learns. */
  isAnswer(turn: Turn, ending: TurnEnding): boolean;
  /** Why the sale is over, if it is. Asked only when no offer is open and stock is left. */
  reasonToClose(sale: Sale): string | undefined;
}
