/** What becomes of a purchase. Orders outlast their auction, so these hold after it has closed. */
import { isDeepStrictEqual } from 'node:util';
import type { Decided } from '../events/events.js';
import { Refusal } from '../refusal.js';
import { deadlineOf, type Order } from '../state/order.js';
import { bidderOf, type Sale } from '../state/sale.js';
import type { Rules } from './commands.js';

export const ORDER_RULES: Rules<'pay' | 'void' | 'lapse' | 'instruct'> = {
  pay(sale, { by, bidder, offer }, now) {
    const order = liveOrder(sale, bidder, offer);
    if (order?.payment === 'paid') return [];
    if (order && !isOverdue(order, now)) return [{ type: 'paid', by, bidder, offer }];
    throw new Refusal('conflict', 'This order is void, and its units have gone back on sale.');
  },

  void(sale, { by, bidder, offer, reason }) {
    const order = liveOrder(sale, bidder, offer);
    return order ? [voided(order, reason, by)] : [];
  },

  lapse(sale, { bidder }, now) {
    const { order } = bidderOf(sale, bidder);
    if (order && isOverdue(order, now)) return [voided(order, null)];
    throw new Refusal('conflict', 'The order is voided though it is not overdue.');
  },

  instruct({ auction }, { by, howToPay }) {
    if (isDeepStrictEqual(howToPay, auction.howToPay)) return [];
    return [{ type: 'payment-instructed', by, howToPay }];
  },
};

/** The order of this offer, unless it is void. */
function liveOrder(sale: Sale, bidder: string, offer: string): Order | undefined {
  const { order } = bidderOf(sale, bidder);
  if (order?.id === offer && order.payment !== 'void') return order;
}

const isOverdue = (order: Order, now: number): boolean =>
  now >= (deadlineOf(order)?.dueAt ?? Infinity);

function voided({ id, bidderId, items }: Order, reason: string | null, by?: string): Decided {
  return { type: 'voided', by, bidder: bidderId, offer: id, items, reason };
}
