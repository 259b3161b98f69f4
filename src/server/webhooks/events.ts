export const EVENT_TYPES = [
  'sale.created',
  'auction.opened',
  'auction.closed',
  'auction.cancelled',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

interface AboutAuction {
  auctionId: string;
  /** Nobody owes anything in a practice auction. */
  practice: boolean;
}

interface Sale extends AboutAuction {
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
  | { type: Exclude<EventType, 'sale.created'>; data: AboutAuction & { name: string } };
