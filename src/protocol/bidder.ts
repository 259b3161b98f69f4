/** The `/bidder` socket namespace. Amounts are decimal strings, and times are ISO 8601. */
import type { ValuationSpec } from '../engine/market/spec.js';

export const BIDDER_NAMESPACE = '/bidder';

/** In one `itemPrices`. */
export const MAX_ITEMS_PRICED = 100;

export const AUCTION_STATUSES = ['draft', 'open', 'paused', 'closed', 'cancelled'] as const;
export const BIDDER_STATUSES = ['invited', 'queued', 'offered', 'done'] as const;
export const QUEUE_ORDERS = ['first-come', 'fixed', 'random'] as const;
export const TURN_ENDINGS = ['chosen', 'auto-buy', 'expired', 'skipped'] as const;
export const SALE_FORMATS = ['queue', 'draw', 'walk-in'] as const;
export const PAYMENTS = ['due', 'paid', 'void'] as const;

export type AuctionStatus = (typeof AUCTION_STATUSES)[number];
export type BidderStatus = (typeof BIDDER_STATUSES)[number];
export type QueueOrder = (typeof QUEUE_ORDERS)[number];
export type TurnEnding = (typeof TURN_ENDINGS)[number];
export type SaleFormat = (typeof SALE_FORMATS)[number];
export type Payment = (typeof PAYMENTS)[number];

export interface PricedBundle {
  items: string[];
  price: string;
}

export interface Offer {
  id: string;
  /** While the auction is paused the offer stands and its clock stops; resuming moves this. */
  expiresAt: string;
  /** In tie-break order, the empty bundle included. */
  options: PricedBundle[];
  /** Whether bundles that are not listed can be quoted. */
  quotes: boolean;
  /** The most units of each item that this offer covers. */
  available: Record<string, number>;
}

export interface Allocation extends PricedBundle {
  offerId: string;
  ending: TurnEnding;
  at: string;
  /** The hash of this turn's entry in the audit log. */
  entryHash: string;
}

/** A purchase, and what has become of its payment. */
export interface OrderState extends PricedBundle {
  offerId: string;
  /** Short enough to quote with a payment. */
  reference: string;
  payment: Payment;
  /** If it is still due then, it becomes void. */
  dueAt: string | null;
  /** How to pay, while the order is due. */
  instructions: string | null;
  link: string | null;
}

/** What the seller asks of whoever buys. */
export interface Checkout {
  questions: { label: string; required: boolean }[];
  /** If there are any, a buyer must agree to them. */
  terms: string | null;
}

/** A buyer's side of the checkout. It goes with a choice, or with values lodged for auto-buy. */
export interface CheckoutReply {
  /** By each question's label. */
  answers?: Record<string, string>;
  agreed?: boolean;
}

/** What any bidder may know of an auction. */
export interface PublicAuction {
  id: string;
  name: string;
  status: AuctionStatus;
  currency: string | null;
  decimals: number;
  turnSeconds: number;
  order: QueueOrder;
  opensAt: string | null;
  closesAt: string | null;
  items: { id: string; name: string; stock: number }[];
  maxUnitsPerBidder: number | null;
  /** Whether the seller may keep values lodged for auto-buy as samples for later sales. */
  keepsLodgedValues: boolean;
  practice: boolean;
  /** The hash that commits to the market, samples and seed, once the auction has opened. */
  commitment: string | null;
  /** A server of version 0.1.0 sends none of the keys from here on. */
  format?: SaleFormat;
  /** Whether the sale goes on when it is sold out, in case stock comes back. */
  staysOpen?: boolean;
  payWithinSeconds?: number | null;
  /** A bidder who is offline for this long in their turn loses it. */
  offlineGraceSeconds?: number | null;
  checkout?: Checkout | null;
}

export interface BidderState {
  /** A state with a lower `seq` than one already seen is stale. */
  seq: number;
  status: BidderStatus;
  serverTime: string;
  auction: PublicAuction;
  bidder: { id: string; name: string | null; email?: string | null };
  /** The bidder's number in the queue, to set against `Progress.serving`. */
  number?: number;
  /** How many turns they have begun. */
  turns?: number;
  /** They were passed over, and may join once more. */
  mayRejoin?: boolean;
  /** Whether they have an address, and the server sends mail. */
  isMailed?: boolean;
  autoBuy: boolean;
  offer?: Offer;
  allocation?: Allocation;
  /** The bidder's last purchase. */
  order?: OrderState;
  /** In a practice auction that deals values: what things are worth to this bidder. */
  dealt?: DealtValues;
}

export interface DealtValues {
  valuation: ValuationSpec;
  /** From 1. Each round is an auction of its own, to which the same link leads. */
  round: number;
}

/** Sent on connecting, then throttled. */
export interface Progress {
  seq: number;
  status: AuctionStatus;
  /** The number last given an offer, or null before the first. */
  serving: number | null;
  waiting: number;
  /**
   * For a bidder who is waiting, where the order is known: how many turns start before theirs. In a
   * fixed order that counts the places kept for invited bidders who have not come yet.
   */
  ahead?: number;
  /** The time that one place in the queue takes. */
  meanTurnSeconds: number | null;
  remaining: Record<string, number>;
}

/** What `POST /api/v1/join/preview` says of a join link. */
export interface JoinLinkPreview {
  auctionId: string;
  name: string;
  status: AuctionStatus;
  placesLeft: number;
  /** Whether a name and an address must be given. */
  asksWho?: boolean;
  /** Whether an address is confirmed by mail before it has its place. */
  confirmsByMail?: boolean;
  /** False once the sale has ended, or its draw has been made. */
  isJoinable?: boolean;
}

export type Ack<T = object> =
  ({ ok: true } & T) | { ok: false; error: { code: string; message: string } };

export interface BundleRequest {
  offerId: string;
  items: string[];
}

export interface EventsToBidder {
  state: (state: BidderState) => void;
  progress: (progress: Progress) => void;
}

export interface EventsFromBidder {
  join: (request: { valuation?: ValuationSpec } & CheckoutReply, ack: (reply: Ack) => void) => void;
  quote: (request: BundleRequest, ack: (reply: Ack<{ price: string }>) => void) => void;
  itemPrices: (
    request: BundleRequest,
    ack: (reply: Ack<{ prices: (string | null)[] }>) => void,
  ) => void;
  choose: (
    request: BundleRequest & CheckoutReply,
    ack: (reply: Ack<{ allocation: Allocation }>) => void,
  ) => void;
  leave: (request: object, ack: (reply: Ack) => void) => void;
  /** Shows that the connection works. A bidder who is far from their turn asks every `restMs` at most. */
  ping: (request: object, ack: (reply: Ack<{ restMs: number }>) => void) => void;
}
