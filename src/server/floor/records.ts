/** The rows of a live auction, as a server holds them. Times are milliseconds since 1970. */
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { Situation } from '../../engine/market/situation.js';
import type { ValuationSpec } from '../../engine/market/spec.js';
import type { Priced } from '../../engine/demand/demand.js';
import type { Claim } from '../../engine/pricing/offer.js';
import type { Seed } from '../../engine/random.js';
import type { AuctionStatus, BidderStatus, QueueOrder, TurnEnding } from '../../protocol/bidder.js';
import type { ChainEnd } from '../../sale/record/chain.js';
import type { Tally } from './tally.js';

/** An auction's market without its samples. It never changes. */
export interface MarketRecord {
  id: string;
  hash: string;
  seed: Seed;
  salt: string;
  catalogue: Catalogue;
  policy: string;
  needsHistory: boolean;
  warnings: string[];
}

export interface AuctionRecord extends ChainEnd {
  id: string;
  name: string;
  status: AuctionStatus;
  marketId: string;
  turnSeconds: number;
  queueOrder: QueueOrder;
  practice: boolean;
  keepsLodgedValues: boolean;
  opensAt: number | null;
  closesAt: number | null;
  commitment: string | null;
  reason: string | null;
  remaining: readonly number[];
  tally: Tally;
  /** Minor units, as text, since the sum may pass what a double holds exactly. */
  revenue: string;
  noticeSeq: number;
  wakeAt: number | null;
  openedAt: number | null;
  endedAt: number | null;
}

export interface BidderRecord {
  id: string;
  serial: number;
  segment: string;
  name: string | null;
  tokenHash: string | null;
  status: BidderStatus;
  number: number | null;
  rank: number | null;
  valuation: ValuationSpec | null;
  joins: number;
  seq: number;
  /** Held only while it is open. */
  offer: OfferRecord | null;
  allocation: AllocationRecord | null;
}

export interface OfferTerms {
  situation: Situation;
  /** In tie-break order. */
  options: (Priced & { odds: number })[];
  quotes: boolean;
  claim: Claim;
}

export interface OfferRecord {
  id: string;
  number: number;
  terms: OfferTerms;
  /** By bundle key. */
  quoted: Record<string, number>;
  madeAt: number;
  expiresAt: number;
}

export interface AllocationRecord {
  offerId: string;
  turn: number;
  items: string[];
  price: number;
  ending: TurnEnding;
  entryHash: string;
  at: number;
}

/** A bidder whose offer is open. */
export type Holder = BidderRecord & { offer: OfferRecord };

export const isHolder = (bidder: BidderRecord): bidder is Holder => bidder.offer !== null;

export const isoTime = (ms: number): string => new Date(ms).toISOString();
