/** All that can happen in a sale. `record/entry-of.ts` says which part of each is made public. */
import type { Priced } from '../../engine/demand/demand.js';
import type { ValuationSpec } from '../../engine/market/spec.js';
import type { TurnEnding } from '../../protocol/bidder.js';
import type { AuctionMarket, AuctionSettings } from '../state/auction.js';
import type { Bidder, Invitee } from '../state/bidder.js';
import type { HowToPay } from '../state/order.js';
import type { Sale } from '../state/sale.js';
import type { OfferTerms } from '../state/turn.js';

/** `by` is an admin's id. It is absent where a bidder acted, or the auction by itself. */
export interface Cause {
  by?: string;
  reason?: string;
}

type By = Pick<Cause, 'by'>;

/** In a market that learns, prices depend on the closing time, so the record gives each new one. */
export interface Closing {
  closesAt?: number | null;
}

/** Where the seller's questions were put, what replaces the bidder's answers. */
type Answers = Partial<Pick<Bidder, 'answers'>>;

interface EventsByType {
  created: By & { auctionId: string };
  edited: By & Closing & { changes: unknown; settings: AuctionSettings; market?: AuctionMarket };
  opened: By & Closing & { engine: string; commitment: string; payWithinSeconds?: number };
  paused: Cause;
  resumed: Cause;
  /** `remaining` is given where stock has come back or changed, so that no such entry can be left out. */
  closed: Cause & { remaining?: number[] };
  cancelled: Cause;
  /** Every deadline moves on by `ms`. */
  extended: { cause: 'pause' | 'outage'; ms: number };

  invited: By & { link?: string; segment: string; count: number; invitees: Invitee[] };
  reissued: By & { bidder: string; tokenHash: string };
  revoked: By & { bidder: string };
  'link-created': By & {
    link: string;
    segment: string;
    cap: number;
    tokenHash: string;
    asksWho: boolean;
  };
  'link-reissued': By & { link: string; tokenHash: string };
  'link-revoked': By & { link: string };
  amended: By & { bidder: string } & Pick<Bidder, 'name' | 'email'>;
  erased: By & { bidder: string };

  joined: Answers & {
    bidder: string;
    segment: string;
    number: number;
    rank: number;
    valuation: ValuationSpec | null;
  };
  'auto-buy-changed': Answers & { bidder: string; valuation: ValuationSpec | null };
  left: { bidder: string };
  readmitted: By & { bidder: string };
  /** A place in a fixed order is waited for, or given up. */
  awaited: { segment: string };
  passed: By & { segment: string };

  offered: {
    offer: string;
    bidder: string;
    expiresAt: number;
    terms: OfferTerms;
    warnings: string[];
  };
  quoted: Priced & { offer: string; bidder: string };
  /** A turn ends, with a purchase unless the bundle is empty. */
  allocated: By & Priced & Answers & { offer: string; bidder: string; ending: TurnEnding };

  'payment-instructed': By & { howToPay: HowToPay | null };
  paid: By & { offer: string; bidder: string };
  /** Its items return to stock. With no `by`, it was not paid by its deadline. */
  voided: By & { offer: string; bidder: string; items: string[]; reason: string | null };
  adjusted: By & { item: string; change: number };
}

export type EventType = keyof EventsByType;

/** What has been decided, before it is given its time. */
export type Decided<Type extends EventType = EventType> = {
  [Each in Type]: { type: Each } & EventsByType[Each];
}[Type];

export type SaleEvent<Type extends EventType = EventType> = Decided<Type> & { at: number };

/** What each event does to a copy of the sale. The copy's `auction` and `tally` are its own. */
export type Effects<Type extends EventType> = {
  [Each in Type]: (sale: Sale, event: SaleEvent<Each>) => void;
};
