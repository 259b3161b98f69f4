import { endOfTurn } from '../state/auction.js';
import type { Bidder } from '../state/bidder.js';
import { clockOf } from '../state/clock.js';
import { bidderOf, segmentIndex, withBidder, type Sale } from '../state/sale.js';
import { recounted } from '../state/standing.js';
import { plus } from '../state/tally.js';
import type { Effects } from './events.js';

export const QUEUE_EFFECTS: Effects<'joined' | 'auto-buy-changed' | 'left' | 'awaited'> = {
  joined(sale, { bidder: id, segment, number, rank, valuation, at }) {
    const { tally } = sale.auction;
    const bidder = bidderOf(sale, id);
    const isAlone = tally.waiting[segmentIndex(sale, segment)] === 0;
    tally.joins = number;
    const joins = bidder.joins + 1;
    move(sale, { ...bidder, status: 'queued', number, rank, valuation, joins }, 1);
    if (isAlone) Object.assign(tally, recounted(sale.auction, clockOf(sale.auction, at)).tally);
  },

  'auto-buy-changed'(sale, { bidder: id, valuation }) {
    const bidder = bidderOf(sale, id);
    sale.bidders = sale.bidders.with([{ ...bidder, valuation, joins: bidder.joins + 1 }]);
  },

  left(sale, event) {
    const bidder = bidderOf(sale, event.bidder);
    move(sale, { ...bidder, status: 'invited', number: null, rank: null, valuation: null }, -1);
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
