import { indexOfId } from '../../engine/market/catalogue.js';
import { Refusal } from '../refusal.js';
import type { Auction, AuctionMarket } from './auction.js';
import type { Bidder, JoinLink } from './bidder.js';
import { Queue, type Place } from './queue.js';
import { Table } from './table.js';
import type { Turn } from './turn.js';

/** All that the rules know of one auction. Nothing changes a sale: an event gives the next one. */
export interface Sale {
  auction: Auction;
  market: AuctionMarket;
  /** All who wait or hold an offer. Others need be here only when a command names them. */
  bidders: Table<Bidder>;
  queue: Queue;
  /** The turns that are under way, by their bidder's id. */
  turns: Table<Turn>;
  links: Table<JoinLink>;
}

export const NO_TURNS = Table.empty<Turn>(({ bidderId }) => bidderId);

/** A sale that knows of no bidder or link yet. */
export function saleOf(auction: Auction, market: AuctionMarket): Sale {
  return {
    auction,
    market,
    bidders: Table.empty<Bidder>(({ id }) => id),
    queue: Queue.EMPTY,
    turns: NO_TURNS,
    links: Table.empty<JoinLink>(({ id }) => id),
  };
}

/** Adds or replaces a bidder, who takes or loses a place in the queue as their rank says. */
export function withBidder(sale: Sale, bidder: Bidder): Pick<Sale, 'bidders' | 'queue'> {
  const [from, to] = [placeOf(sale.bidders.get(bidder.id)), placeOf(bidder)];
  const queue = from ? sale.queue.without(from) : sale.queue;
  return { bidders: sale.bidders.with([bidder]), queue: to ? queue.with(to) : queue };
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
