/**
 * Where each part of a sale is stored. The compiler holds each list to the sale's own type and to
 * the Prisma schema, and all the SQL of a live auction is made from these lists.
 */
import type { SealedEntry } from '../../../sale/record/chain.js';
import type { Auction } from '../../../sale/state/auction.js';
import type { Bidder, JoinLink } from '../../../sale/state/bidder.js';
import type { Order } from '../../../sale/state/order.js';
import type { Turn, TurnResult } from '../../../sale/state/turn.js';
import type * as Models from '../../platform/database/generated/client.js';
import { Columns } from './columns.js';

/** What servers keep beside an auction for one another. No rule reads it. */
export interface Upkeep {
  /** When a server must next look at the auction, if nobody acts before. */
  wakeAt: number | null;
  /** How much of all outages so far the auction's deadlines allow for. */
  downMs: number;
}

/** The auction's `seq` when the row last changed, by which other servers find what they lack. */
type Stamped<Row> = Row & { seq: number };

export type BidderRow = Stamped<Omit<Bidder, 'lastResult' | 'order'>>;
export type ResultRow = TurnResult & { bidderId: string };

export const AUCTIONS = new Columns<Auction & Upkeep, Models.Auction>({
  id: 'uuid',
  name: 'text',
  marketId: 'uuid',
  status: 'text',
  reason: 'text',
  commitment: 'text',
  format: 'text',
  turnSeconds: 'float8',
  queueOrder: 'text',
  practice: 'boolean',
  assignValues: 'boolean',
  keepsLodgedValues: 'boolean',
  opensAt: 'time',
  closesAt: 'time',
  staysOpen: 'boolean',
  payWithinSeconds: 'float8',
  offlineGraceSeconds: 'float8',
  checkout: 'jsonb',
  howToPay: 'jsonb',
  openedAt: 'time',
  endedAt: 'time',
  remaining: 'int[]',
  tally: 'jsonb',
  revenue: 'digits',
  seq: 'int',
  noticeSeq: 'int',
  lastHash: 'text',
  wakeAt: 'time',
  downMs: 'float8',
});

export const BIDDERS = new Columns<BidderRow, Models.Bidder>({
  id: 'uuid',
  serial: 'int',
  segment: 'text',
  name: 'text',
  email: 'text',
  answers: 'jsonb',
  tokenHash: 'text',
  status: 'text',
  number: 'int',
  rank: 'float8',
  valuation: 'jsonb',
  joins: 'int',
  turns: 'int',
  seq: 'int',
});

export const JOIN_LINKS = new Columns<Stamped<JoinLink>, Models.JoinLink>({
  id: 'uuid',
  segment: 'text',
  tokenHash: 'text',
  cap: 'int',
  used: 'int',
  asksWho: 'boolean',
  seq: 'int',
});

export const OFFERS = new Columns<Turn, Models.Offer>({
  id: 'uuid',
  bidderId: 'uuid',
  number: 'int',
  visit: 'int',
  terms: 'jsonb',
  quoted: 'jsonb',
  madeAt: 'time',
  expiresAt: 'time',
});

export const ALLOCATIONS = new Columns<ResultRow, Models.Allocation>({
  offerId: 'uuid',
  bidderId: 'uuid',
  turn: 'int',
  items: 'text[]',
  price: 'bigint',
  ending: 'text',
  entryHash: 'text',
  at: 'time',
});

export const ORDERS = new Columns<Order, Models.Order>({
  id: 'uuid',
  bidderId: 'uuid',
  number: 'int',
  reference: 'text',
  items: 'text[]',
  price: 'bigint',
  payment: 'text',
  dueAt: 'time',
  settledAt: 'time',
  reason: 'text',
});

export const AUDIT_ENTRIES = new Columns<SealedEntry, Models.AuditEntry>({
  seq: 'int',
  body: 'text',
  hash: 'text',
});
