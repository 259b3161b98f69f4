import { bundleOf, NOTHING } from '../../engine/market/bundle.js';
import { indexOfId } from '../../engine/market/catalogue.js';
import { fullStock } from '../../engine/market/stock.js';
import type { Order } from '../state/order.js';
import { bidderOf, segmentIndex, withBidder, type Sale } from '../state/sale.js';
import { revised } from '../state/standing.js';
import { moved, returning } from '../state/stock.js';
import type { Effects } from './events.js';

export const ORDER_EFFECTS: Effects<'payment-instructed' | 'paid' | 'voided' | 'adjusted'> = {
  'payment-instructed'({ auction }, { howToPay }) {
    auction.howToPay = howToPay;
    auction.noticeSeq = auction.seq;
  },

  paid(sale, { bidder, at }) {
    settle(sale, bidder, { payment: 'paid', settledAt: at });
  },

  /** What the choice taught stays learnt. A policy that reads the past sees a turn with no sale. */
  voided(sale, { bidder, items, reason, at }) {
    const { auction, market } = sale;
    const { tally } = auction;
    const { price } = settle(sale, bidder, { payment: 'void', settledAt: at, reason });
    const bundle = bundleOf(market.catalogue, items, 'items');
    const segment = segmentIndex(sale, bidderOf(sale, bidder).segment);
    auction.remaining = moved(auction.remaining, returning(bundle));
    auction.revenue = String(BigInt(auction.revenue) - BigInt(price));
    tally.moment = undefined;
    tally.voids = (tally.voids ?? 0) + 1;
    tally.history = revised(tally.history, { segment, bundle }, { segment, bundle: NOTHING });
  },

  adjusted({ auction, market: { catalogue } }, { item: id, change }) {
    const { tally } = auction;
    const movements = [{ item: indexOfId(catalogue.items, id, 'item', 'item'), change }];
    auction.remaining = moved(auction.remaining, movements);
    tally.moment = undefined;
    tally.supply = [...moved(tally.supply ?? fullStock(catalogue), movements)];
    auction.noticeSeq = auction.seq;
  },
};

function settle(sale: Sale, bidderId: string, change: Partial<Order>): Order {
  const bidder = bidderOf(sale, bidderId);
  if (!bidder.order) throw new Error(`bidder ${bidderId} has no order`);
  const order = { ...bidder.order, ...change };
  Object.assign(sale, withBidder(sale, { ...bidder, order }));
  return order;
}
