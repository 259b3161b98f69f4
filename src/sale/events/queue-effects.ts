import { NOTHING } from '../../engine/market/bundle.js';
import { formatOf } from '../formats/formats.js';
import { endOfTurn } from '../state/auction.js';
import type { Bidder } from '../state/bidder.js';
import { clockOf } from '../state/clock.js';
import { momentOf } from '../state/rush.js';
import { bidderOf, segmentIndex, withBidder, type Sale } from '../state/sale.js';
import { recounted, revised } from '../state/standing.js';
import { plus } from '../state/tally.js';
import type { Effects } from './events.js';
import { countTurn } from './turn-effects.js';

export const QUEUE_EFFECTS: Effects<
  'joined' | 'auto-buy-changed' | 'left' | 'readmitted' | 'awaited'
> = {
  joined(sale, { bidder: id, segment, number, rank, valuation, answers, at }) {
    const { tally } = sale.auction;
    const bidder = bidderOf(sale, id);
    const isAlone = tally.waiting[segmentIndex(sale, segment)] === 0;
    if (bidder.status === 'done') reopenTurn(sale, bidder);
    tally.joins = number;
    const joins = bidder.joins + 1;
    const lodged = { valuation, answers: answers === undefined ? bidder.answers : answers };
    move(sale, { ...bidder, status: 'queued', number, rank, joins, ...lodged }, 1);
    if (isAlone) Object.assign(tally, recounted(sale.auction, clockOf(sale.auction, at)).tally);
    tally.moment = formatOf(sale).hasQueue ? undefined : momentOf(sale, at);
  },

  'auto-buy-changed'(sale, { bidder: id, valuation, answers }) {
    const bidder = bidderOf(sale, id);
    const lodged = { valuation, answers: answers === undefined ? bidder.answers : answers };
    sale.bidders = sale.bidders.with([{ ...bidder, joins: bidder.joins + 1, ...lodged }]);
  },

  /** A place in a draw was counted on, so leaving it is a turn in which nothing is taken. */
  left(sale, { bidder: id, at }) {
    const { tally } = sale.auction;
    const bidder = bidderOf(sale, id);
    const status = tally.isComplete ? 'done' : 'invited';
    move(sale, { ...bidder, status, number: null, rank: null, valuation: null }, -1);
    if (!tally.isComplete) return;
    const segment = segmentIndex(sale, bidder.segment);
    tally.seats = plus(tally.seats, segment, -1);
    countTurn(sale, at, { segment });
  },

  readmitted(sale, event) {
    const bidder = bidderOf(sale, event.bidder);
    reopenTurn(sale, bidder);
    sale.bidders = sale.bidders.with([
      { ...bidder, status: 'invited', number: null, valuation: null },
    ]);
  },

  awaited({ auction }, { at }) {
    auction.tally.awaitedUntil = endOfTurn(auction, at);
  },
};

/** Into the queue, or out of it. */
function move(sale: Sale, bidder: Bidder, change: 1 | -1): void {
  const { tally } = sale.auction;
  const segment = segmentIndex(sale, bidder.segment);
  tally.present = plus(tally.present, segment, change);
  tally.waiting = plus(tally.waiting, segment, change);
  Object.assign(sale, withBidder(sale, bidder));
}

/** Takes back a turn in which nothing was sold, so that a bidder who returns is one arrival. */
function reopenTurn(sale: Sale, bidder: Bidder): void {
  const { tally } = sale.auction;
  const segment = segmentIndex(sale, bidder.segment);
  tally.seats = plus(tally.seats, segment, 1);
  tally.served = plus(tally.served, segment, -1);
  tally.history = revised(tally.history, { segment, bundle: NOTHING });
}
