/** What a sale knows of the auction as a whole. Times are milliseconds since 1970. */
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { Remaining } from '../../engine/market/stock.js';
import type { Seed } from '../../engine/random.js';
import type { AuctionStatus, Checkout, QueueOrder, SaleFormat } from '../../protocol/bidder.js';
import type { HowToPay } from './order.js';
import { moved, opening } from './stock.js';
import { emptyTally, type Tally } from './tally.js';

/** An auction's own copy of its market, without the samples. It never changes. */
export interface AuctionMarket {
  id: string;
  /** Of the market's JSON text, samples included. */
  hash: string;
  /** The version of the engine that checked this copy, and prices it for good. */
  engine: string;
  seed: Seed;
  salt: string;
  catalogue: Catalogue;
  policy: string;
  needsHistory: boolean;
  warnings: string[];
}

/** What the seller chooses, beside the market. */
export interface AuctionSettings {
  format: SaleFormat;
  turnSeconds: number;
  queueOrder: QueueOrder;
  practice: boolean;
  /** Each bidder is dealt values to play. They are kept outside the sale. */
  assignValues: boolean;
  keepsLodgedValues: boolean;
  opensAt: number | null;
  closesAt: number | null;
  /** It does not close because all is sold, or because all have had a turn. */
  staysOpen: boolean;
  payWithinSeconds: number | null;
  offlineGraceSeconds: number | null;
  checkout: Checkout | null;
  howToPay: HowToPay | null;
}

export const DEFAULT_SETTINGS: AuctionSettings = {
  format: 'queue',
  turnSeconds: 60,
  queueOrder: 'first-come',
  practice: false,
  assignValues: false,
  keepsLodgedValues: false,
  opensAt: null,
  closesAt: null,
  staysOpen: false,
  payWithinSeconds: null,
  offlineGraceSeconds: null,
  checkout: null,
  howToPay: null,
};

export interface Auction extends AuctionSettings {
  id: string;
  name: string;
  marketId: string;
  status: AuctionStatus;
  /** Why it paused or closed by itself. */
  reason: string | null;
  commitment: string | null;
  remaining: Remaining;
  tally: Tally;
  /** Of the orders that are not void. Minor units, as text, since the sum may pass what a double holds exactly. */
  revenue: string;
  /** How many events there have been, and the hash of the last one's entry in the record. */
  seq: number;
  lastHash: string;
  /** The `seq` of the last event that changed what every bidder sees. */
  noticeSeq: number;
  openedAt: number | null;
  endedAt: number | null;
}

export function draftAuction(
  id: string,
  market: AuctionMarket,
  settings: AuctionSettings,
): Auction {
  return {
    id,
    ...settings,
    ...stockedFrom(market),
    status: 'draft',
    reason: null,
    commitment: null,
    revenue: '0',
    seq: 0,
    lastHash: '',
    noticeSeq: 0,
    openedAt: null,
    endedAt: null,
  };
}

/** The part of a draft that starts afresh with each market that it is given. */
export function stockedFrom({
  id,
  catalogue,
  needsHistory,
}: AuctionMarket): Pick<Auction, 'name' | 'marketId' | 'remaining' | 'tally'> {
  return {
    name: catalogue.name,
    marketId: id,
    remaining: moved([], opening(catalogue)),
    tally: emptyTally(catalogue, needsHistory),
  };
}

export const hasEnded = ({ status }: { status: string }): boolean =>
  status === 'closed' || status === 'cancelled';

/** When a turn that begins now runs out. */
export const endOfTurn = ({ turnSeconds }: Auction, now: number): number =>
  now + Math.round(turnSeconds * 1000);

export const isoTime = (ms: number): string => new Date(ms).toISOString();
