export const EVENT_TYPES = [
  'sale.created',
  'auction.opened',
  'auction.closed',
  'auction.cancelled',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

interface Sale {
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
  | { type: 'sale.created'; data: Sale }
  | { type: Exclude<EventType, 'sale.created'>; data: { auctionId: string; name: string } };

/** Sent on request, to try a receiver. */
export const TEST_EVENT = 'webhook.test';

export const bodyOf = (type: string, data: object): string =>
  JSON.stringify({ type, timestamp: new Date().toISOString(), data });
