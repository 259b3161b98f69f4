import { indexOfId, type Catalogue } from '../../engine/market/catalogue.js';
import { isSoldOut, restocked } from '../../engine/market/stock.js';
import { Refusal } from '../refusal.js';
import type { Auction, AuctionMarket } from './auction.js';
import type { Bidder, JoinLink } from './bidder.js';
import { deadlineOf, type Deadline } from './order.js';
import { Queue, type Place } from './queue.js';
import { ascending, Table } from './table.js';
import type { Turn } from './turn.js';
import { Turns } from './turns.js';

/** All that the rules know of one auction. Nothing changes a sale: an event gives the next one. */
export interface Sale {
  auction: Auction;
  market: AuctionMarket;
  /** All who wait, hold an offer or must pay by a deadline. Others need be here only when a command names them. */
  bidders: Table<Bidder>;
  queue: Queue;
  turns: Turns;
  links: Table<JoinLink>;
  /** Of the unpaid orders, earliest first. */
  deadlines: Table<Deadline, Deadline>;
}

/** A sale that knows of no bidder or link yet. */
export function saleOf(auction: Auction, market: AuctionMarket): Sale {
  return {
    auction,
    market,
    bidders: Table.empty<Bidder>(({ id }) => id),
    queue: Queue.EMPTY,
    turns: Turns.NONE,
    links: Table.empty<JoinLink>(({ id }) => id),
    deadlines: Table.empty<Deadline, Deadline>(
      (deadline) => deadline,
      (a, b) => a.dueAt - b.dueAt || ascending(a.bidderId, b.bidderId),
    ),
  };
}

/** Adds or replaces a bidder, with their place in the queue and the deadline of their order. */
export function withBidder(
  sale: Sale,
  bidder: Bidder,
): Pick<Sale, 'bidders' | 'queue' | 'deadlines'> {
  const before = sale.bidders.get(bidder.id);
  const [from, to] = [placeOf(before), placeOf(bidder)];
  const queue = from ? sale.queue.without(from) : sale.queue;
  const [met, set] = [deadlineOf(before?.order), deadlineOf(bidder.order)];
  const deadlines = met ? sale.deadlines.without(met) : sale.deadlines;
  return {
    bidders: sale.bidders.with([bidder]),
    queue: to ? queue.with(to) : queue,
    deadlines: set ? deadlines.with([set]) : deadlines,
  };
}

function placeOf(bidder?: Bidder): Place | undefined {
  if (bidder && bidder.rank !== null) {
    return { bidderId: bidder.id, segment: bidder.segment, rank: bidder.rank };
  }
}

export function bidderOf({ bidders }: Sale, id: string): Bidder {
  const bidder = bidders.get(id);
  if (bidder) return bidder;
  throw new Refusal('not_found', 'This auction has no such bidder.');
}

export const noSuchLink = (): Refusal =>
  new Refusal('not_found', 'There is no such link, or it has been withdrawn.');

export function linkOf({ links }: Sale, id: string): JoinLink {
  const link = links.get(id);
  if (link) return link;
  throw noSuchLink();
}

/** In the order of the queue. */
export function waitingBidders(sale: Sale): Bidder[] {
  return Array.from(sale.queue.places(), ({ bidderId }) => bidderOf(sale, bidderId));
}

/** Oldest first. */
export function openTurns({ turns }: Sale): Turn[] {
  return [...turns.rows()].sort((a, b) => a.number - b.number);
}

export function segmentIndex({ market }: Sale, segment: string): number {
  return indexOfId(market.catalogue.segments, segment, 'segment', 'segment');
}

/** The market with the stock that the seller has added or withdrawn. Its limits count from this. */
export const catalogueNow = ({ auction, market }: Sale): Catalogue =>
  restocked(market.catalogue, auction.tally.supply);

export const hasNothingLeft = (sale: Sale): boolean =>
  isSoldOut(catalogueNow(sale), sale.auction.remaining);

export function firstDeadline({ deadlines }: Sale): Deadline | undefined {
  const [first] = deadlines.rows();
  return first;
}
