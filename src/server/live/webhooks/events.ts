import { formatAmount } from '../../../engine/market/money.js';
import { isoTime } from '../../../sale/state/auction.js';
import { bidderOf } from '../../../sale/state/sale.js';
import type { Happening } from '../../../sale/steps/step.js';

export const EVENT_TYPES = [
  'sale.created',
  'order.paid',
  'order.voided',
  'stock.changed',
  'bidder.readmitted',
  'auction.opened',
  'auction.rescheduled',
  'auction.closed',
  'auction.cancelled',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

/** The keys of an event's data that tell of a person, and are emptied when that person is erased. */
export const PERSONAL_KEYS = ['bidderName', 'bidderEmail', 'answers', 'reason'] as const;

/** docs/webhooks.md gives the data of each. */
export interface WebhookEvent {
  type: EventType;
  data: object;
}

/** What the seller's other programs are told of an event. They hear nothing of a practice auction. */
export function webhookEventsOf(happening: Happening): WebhookEvent[] {
  const { event, before, after: sale } = happening;
  const { id: auctionId, name, practice, status, closesAt, remaining } = sale.auction;
  if (practice) return [];
  const told = (type: EventType, data: object): WebhookEvent[] => [
    { type, data: { auctionId, ...data } },
  ];
  switch (event.type) {
    case 'opened':
    case 'closed':
    case 'cancelled':
      return told(`auction.${event.type}`, { name });
    case 'edited':
      if (status === 'draft' || closesAt === before.auction.closesAt) return [];
      return told('auction.rescheduled', { name, closesAt: closesAt && isoTime(closesAt) });
    case 'allocated':
      return event.bundle.length > 0
        ? told('sale.created', orderData(happening, event.bidder))
        : [];
    case 'paid':
    case 'voided':
      return told(`order.${event.type}`, orderData(happening, event.bidder));
    case 'adjusted': {
      const at = sale.market.catalogue.items.findIndex(({ id }) => id === event.item);
      const { item, change } = event;
      return told('stock.changed', { item, change, remaining: remaining[at] });
    }
    case 'readmitted':
      return told('bidder.readmitted', { bidderId: event.bidder });
    default:
      return [];
  }
}

function orderData({ entry, after: sale }: Happening, bidderId: string): object {
  const { currency, decimals } = sale.market.catalogue;
  const { name, email, segment, answers, order } = bidderOf(sale, bidderId);
  const { id, items, price, reference, payment, dueAt, reason } = order!;
  return {
    offerId: id,
    bidderId,
    bidderName: name,
    bidderEmail: email,
    segment,
    items,
    price: formatAmount(price, decimals),
    currency,
    entryHash: entry.hash,
    reference,
    payment,
    dueAt: dueAt && isoTime(dueAt),
    reason,
    answers,
  };
}

/** Sent on request, to try a receiver. */
export const TEST_EVENT = 'webhook.test';

export const bodyOf = (type: string, data: object): string =>
  JSON.stringify({ type, timestamp: new Date().toISOString(), data });
