import type { Priced } from '../../engine/demand/demand.js';
import { idsOf } from '../../engine/market/bundle.js';
import type { Vocabulary } from '../../engine/market/catalogue.js';
import { formatAmount } from '../../engine/market/money.js';
import type { PricedBundle } from '../../protocol/bidder.js';
import type { Closing, SaleEvent } from '../events/events.js';
import { isoTime } from '../state/auction.js';
import type { AuditEvent } from './entries.js';

/** The public part of an event. Only what is named here reaches the record: no name, token or value. */
export function entryOf(event: SaleEvent, vocabulary: Vocabulary): AuditEvent {
  switch (event.type) {
    case 'created':
      return only(event, 'by', 'auctionId');
    case 'edited':
      return { ...only(event, 'by', 'changes'), ...closingOf(event) };
    case 'opened':
      return {
        ...only(event, 'by', 'engine', 'commitment', 'payWithinSeconds'),
        ...closingOf(event),
      };
    case 'paused':
    case 'resumed':
    case 'cancelled':
      return only(event, 'by', 'reason');
    case 'closed':
      return only(event, 'by', 'reason', 'remaining');
    case 'extended':
      return only(event, 'cause', 'ms');
    case 'invited':
      return only(event, 'by', 'link', 'segment', 'count');
    case 'reissued':
    case 'revoked':
    case 'readmitted':
    case 'amended':
    case 'erased':
      return only(event, 'by', 'bidder');
    case 'link-created':
      return only(event, 'by', 'link', 'segment', 'cap');
    case 'link-reissued':
    case 'link-revoked':
      return only(event, 'by', 'link');
    case 'joined':
      return only(event, 'bidder', 'segment', 'number');
    case 'auto-buy-changed':
    case 'left':
      return only(event, 'bidder');
    case 'awaited':
      return only(event, 'segment');
    case 'passed':
      return only(event, 'by', 'segment');
    case 'offered':
      return {
        ...only(event, 'offer', 'bidder'),
        expiresAt: isoTime(event.expiresAt),
        options: event.terms.options.map((option) => pricedBundle(vocabulary, option)),
      };
    case 'quoted':
      return { ...only(event, 'offer'), ...pricedBundle(vocabulary, event) };
    case 'allocated':
      return { ...only(event, 'by', 'offer', 'ending'), ...pricedBundle(vocabulary, event) };
    case 'payment-instructed':
      return only(event, 'by');
    case 'paid':
      return only(event, 'by', 'offer');
    case 'voided':
      return only(event, 'by', 'offer', 'items');
    case 'adjusted':
      return only(event, 'by', 'item', 'change');
  }
}

export function pricedBundle(vocabulary: Vocabulary, { bundle, price }: Priced): PricedBundle {
  return { items: idsOf(vocabulary, bundle), price: formatAmount(price, vocabulary.decimals) };
}

function closingOf({ closesAt }: Closing): { closesAt?: string | null } {
  if (closesAt === undefined) return {};
  return { closesAt: closesAt === null ? null : isoTime(closesAt) };
}

function only<Event extends SaleEvent, Key extends keyof Event>(
  event: Event,
  ...keys: Key[]
): Pick<Event, Key | 'type'> {
  const picked = { type: event.type } as Pick<Event, Key | 'type'>;
  for (const key of keys) picked[key] = event[key];
  return picked;
}
