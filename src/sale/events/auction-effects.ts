import { stretched } from '../../engine/learning/crowd.js';
import type { AuctionStatus } from '../../protocol/bidder.js';
import { formatOf } from '../formats/formats.js';
import { stockedFrom, type AuctionMarket } from '../state/auction.js';
import type { Bidder } from '../state/bidder.js';
import { clockOf } from '../state/clock.js';
import { Queue } from '../state/queue.js';
import { bidderOf, openTurns, waitingBidders, withBidder, type Sale } from '../state/sale.js';
import { recounted } from '../state/standing.js';
import { plus, total } from '../state/tally.js';
import { Turns } from '../state/turns.js';
import type { Cause, Effects, SaleEvent } from './events.js';

export const AUCTION_EFFECTS: Effects<
  'created' | 'edited' | 'opened' | 'paused' | 'resumed' | 'closed' | 'cancelled' | 'extended'
> = {
  created() {},

  edited(sale, { settings, market, at }) {
    moveClosing(sale, settings.closesAt, at);
    Object.assign(sale.auction, settings);
    if (market) replaceMarket(sale, market);
    sale.auction.noticeSeq = sale.auction.seq;
  },

  opened(sale, { commitment, at }) {
    const { auction } = sale;
    auction.commitment = commitment;
    const drawn = formatOf(sale).draw?.(sale);
    if (drawn) lineUp(sale, drawn);
    // Those who are here already came before there was a clock.
    Object.assign(auction.tally, recounted(auction).tally);
    auction.openedAt = at;
    auction.tally.clock = clockOf(auction, at);
    moveTo(sale, 'open', {});
  },

  paused(sale, event) {
    sale.auction.tally.pausedAt = event.at;
    moveTo(sale, 'paused', event);
  },

  resumed(sale, event) {
    sale.auction.tally.pausedAt = null;
    moveTo(sale, 'open', event);
  },

  closed: end,
  cancelled: end,

  extended(sale, { cause, ms }) {
    const { tally, status } = sale.auction;
    if (cause === 'outage') movePaymentDeadlines(sale, ms);
    // The offers of a paused auction get the whole pause back when it resumes.
    if (status !== 'open') return;
    if (tally.awaitedUntil !== null) tally.awaitedUntil += ms;
    const later = openTurns(sale).map((turn) => ({ ...turn, expiresAt: turn.expiresAt + ms }));
    sale.turns = sale.turns.with(later);
  },
};

function moveTo({ auction }: Sale, status: AuctionStatus, { reason }: Cause): void {
  auction.status = status;
  auction.reason = reason ?? null;
  auction.noticeSeq = auction.seq;
}

function movePaymentDeadlines(sale: Sale, ms: number): void {
  for (const { bidderId, dueAt } of [...sale.deadlines.rows()]) {
    const bidder = bidderOf(sale, bidderId);
    const order = { ...bidder.order!, dueAt: dueAt + ms };
    Object.assign(sale, withBidder(sale, { ...bidder, order }));
  }
}

/** Each bidder's number becomes their place in the draw. Seats that nobody took are given up. */
function lineUp(sale: Sale, drawn: Bidder[]): void {
  const { tally } = sale.auction;
  drawn.forEach((bidder, at) => {
    Object.assign(sale, withBidder(sale, { ...bidder, number: at + 1, rank: at + 1 }));
  });
  Object.assign(tally, { isComplete: true, seats: tally.waiting, joins: drawn.length });
}

/** The arrivals so far keep their times, which are other shares of the new selling period. */
function moveClosing({ auction }: Sale, closesAt: number | null, now: number): void {
  const { openedAt, closesAt: before, tally } = auction;
  if (!tally.belief || openedAt === null || closesAt === before) return;
  const factor =
    before === null || closesAt === null ? null : (closesAt - openedAt) / (before - openedAt);
  tally.belief = { ...tally.belief, crowd: stretched(tally.belief.crowd, factor) };
  tally.clock = clockOf({ ...auction, closesAt }, now);
}

/** Invitations outlast the market that they were made for. */
function replaceMarket(sale: Sale, market: AuctionMarket): void {
  const { invitations, joins, seats } = sale.auction.tally;
  const seatsOf = new Map(sale.market.catalogue.segments.map(({ id }, at) => [id, seats[at]]));
  const { tally } = Object.assign(sale.auction, stockedFrom(market));
  Object.assign(tally, { invitations, joins });
  const kept = market.catalogue.segments.map(({ id }) => seatsOf.get(id) ?? 0);
  // A record does not say whose seat was revoked, so in a replay only the total is sure.
  tally.seats = plus(kept, 0, total(seats) - total(kept));
  sale.market = market;
}

/** Open offers are withdrawn, and the queue is sent home. */
function end(sale: Sale, event: SaleEvent<'closed' | 'cancelled'>): void {
  const { auction } = sale;
  const { tally } = auction;
  const keepsValues = auction.keepsLodgedValues && event.type === 'closed';
  const withdrawn = openTurns(sale).map(({ bidderId }): Bidder => ({
    ...bidderOf(sale, bidderId),
    status: 'done',
  }));
  const sentHome = waitingBidders(sale).map((bidder): Bidder => {
    const valuation = keepsValues ? bidder.valuation : null;
    // With dealt values, those who were never served still count in the comparison, in their order.
    const number = auction.assignValues ? bidder.number : null;
    return { ...bidder, status: 'invited', number, rank: null, valuation };
  });
  sale.bidders = sale.bidders.with(withdrawn).with(sentHome);
  sale.queue = Queue.EMPTY;
  sale.turns = Turns.NONE;
  tally.waiting = tally.present = tally.waiting.map(() => 0);
  tally.awaitedUntil = null;
  auction.endedAt = event.at;
  moveTo(sale, event.type, event);
}
