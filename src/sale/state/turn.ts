import type { Priced } from '../../engine/demand/demand.js';
import type { Evidence } from '../../engine/learning/evidence.js';
import { bundleKey, type Bundle } from '../../engine/market/bundle.js';
import type { Situation } from '../../engine/market/situation.js';
import type { Claim } from '../../engine/pricing/offer.js';
import type { TurnEnding } from '../../protocol/bidder.js';

export interface OfferTerms {
  situation: Situation;
  /** In tie-break order. */
  options: (Priced & { odds: number })[];
  quotes: boolean;
  claim: Claim;
  /** In a market that learns. */
  evidence?: Evidence;
}

/** One bidder's time with one offer. */
export interface Turn {
  /** The offer's id, by which bidders and the record name the turn. */
  id: string;
  bidderId: string;
  /** Counts the turns of the auction, and those of this bidder, from 1. */
  number: number;
  visit: number;
  terms: OfferTerms;
  /** The prices of bundles that are not listed, by bundle key. */
  quoted: Record<string, number>;
  madeAt: number;
  expiresAt: number;
}

export interface TurnResult {
  offerId: string;
  /** Counts from 1, in the order that turns finished. */
  turn: number;
  items: string[];
  price: number;
  ending: TurnEnding;
  entryHash: string;
  at: number;
}

/** The price of a bundle that the offer lists or has quoted. */
export function knownPrice({ terms, quoted }: Turn, bundle: Bundle): number | undefined {
  const key = bundleKey(bundle);
  return terms.options.find((option) => bundleKey(option.bundle) === key)?.price ?? quoted[key];
}
