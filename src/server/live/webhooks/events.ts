import { pricedBundle } from '../../../sale/record/entry-of.js';
import { bidderOf } from '../../../sale/state/sale.js';
import type { Happening } from '../../../sale/steps/step.js';

export const EVENT_TYPES = [
  'sale.created',
  'auction.opened',
  'auction.closed',
  'auction.cancelled',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

interface Purchase {
  auctionId: string;
  offerId: string;
  bidderId: string;
  bidderName: string | null;
  segment: string;
  items: string[];
  price: string;
  currency: string | null;
  entryHash: string;
}

export type WebhookEvent =
  | { type: 'sale.created'; data: Purchase }
  | { type: Exclude<EventType, 'sale.created'>; data: { auctionId: string; name: string } };

/** What the seller's other programs are told of an event. They hear nothing of a practice auction. */
export function webhookEventsOf({ event, entry, after: sale }: Happening): WebhookEvent[] {
  const { id: auctionId, name, practice } = sale.auction;
  if (practice) return [];
  if (event.type === 'opened' || event.type === 'closed' || event.type === 'cancelled') {
    return [{ type: `auction.${event.type}`, data: { auctionId, name } }];
  }
  if (event.type !== 'allocated' || event.bundle.length === 0) return [];
  const { catalogue } = sale.market;
  const { id: bidderId, name: bidderName, segment } = bidderOf(sale, event.bidder);
  const data = {
    auctionId,
    offerId: event.offer,
    bidderId,
    bidderName,
    segment,
    ...pricedBundle(catalogue, event),
    currency: catalogue.currency,
    entryHash: entry.hash,
  };
  return [{ type: 'sale.created', data }];
}

/** Sent on request, to try a receiver. */
export const TEST_EVENT = 'webhook.test';

export const bodyOf = (type: string, data: object): string =>
  JSON.stringify({ type, timestamp: new Date().toISOString(), data });
