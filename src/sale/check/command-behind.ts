import type { Command } from '../commands/commands.js';
import type { Closing } from '../events/events.js';
import type { AuditEntry } from '../record/entries.js';
import { bidderOf, type Sale } from '../state/sale.js';
import { insist } from './discrepancy.js';

/** Stands in for a token's hash, which the record does not hold. */
export const UNKNOWN_TOKEN = 'unknown';

/** The command that must have been given, if the entry is true. `buyers` are by their offers. */
export function commandBehind(
  entry: AuditEntry,
  sale: Sale,
  buyers: ReadonlyMap<string, string>,
): Command {
  const by = 'by' in entry ? entry.by : undefined;
  const tokenHash = UNKNOWN_TOKEN;
  switch (entry.type) {
    case 'created':
      return { type: 'create', by };
    case 'edited':
      // The record does not say what the settings were before, so it cannot show which changed.
      return { type: 'edit', by, changes: entry.changes, settings: closingIn(entry) };
    case 'opened':
      return { type: 'open', by };
    case 'paused':
    case 'resumed':
    case 'closed':
    case 'cancelled':
      return { type: TRANSITIONS[entry.type], by, reason: entry.reason };
    case 'extended':
      return { type: 'extend', cause: entry.cause, ms: entry.ms };
    case 'invited':
      if (entry.link !== undefined) return { type: 'use-link', link: entry.link };
      return { type: 'invite', by, segment: entry.segment, count: entry.count, invitees: [] };
    case 'reissued':
      return { type: 'reissue', by, bidder: entry.bidder, tokenHash };
    case 'revoked':
      return { type: 'revoke', by, bidder: entry.bidder };
    case 'readmitted':
      return { type: 'readmit', by, bidder: entry.bidder };
    case 'amended':
      return { type: 'amend', by, bidder: entry.bidder, name: standInFor(entry) };
    case 'erased':
      return { type: 'erase', by, bidder: entry.bidder };
    case 'link-created':
      return { ...entry, type: 'create-link', tokenHash };
    case 'link-reissued':
      return { type: 'reissue-link', by, link: entry.link, tokenHash };
    case 'link-revoked':
      return { type: 'revoke-link', by, link: entry.link };
    case 'joined':
      return { type: 'join', bidder: entry.bidder, valuation: null };
    case 'auto-buy-changed': {
      // The record holds no values, so any that differ from the last will do.
      const valuation = bidderOf(sale, entry.bidder).valuation ? null : { bids: [] };
      return { type: 'join', bidder: entry.bidder, valuation };
    }
    case 'left':
      return { type: 'leave', bidder: entry.bidder };
    case 'awaited':
      return { type: 'await' };
    case 'passed':
      return { type: 'pass', by };
    case 'offered':
      insist(!holderOf(sale, entry.offer), 'this offer is already open');
      return { type: 'offer', offer: entry.offer };
    case 'quoted':
    case 'allocated':
      return commandOnOffer(entry, sale);
    case 'payment-instructed':
      return { type: 'instruct', by, howToPay: { instructions: standInFor(entry), link: null } };
    case 'paid':
    case 'voided':
      return commandOnOrder(entry, buyers.get(entry.offer));
    case 'adjusted':
      return { type: 'adjust', by, item: entry.item, change: entry.change };
  }
}

/** For a private text. Any that differs from the last will do. */
export const standInFor = ({ seq }: AuditEntry): string => `unknown ${seq}`;

function commandOnOrder(entry: AuditEntry & { type: 'paid' | 'voided' }, bidder?: string): Command {
  const { type, by, offer } = entry;
  insist(bidder, 'nothing was bought from this offer');
  if (type === 'paid') return { type: 'pay', by, bidder, offer };
  return by ? { type: 'void', by, bidder, offer, reason: null } : { type: 'lapse', bidder };
}

export function closingIn({ closesAt }: { closesAt?: string | null }): Closing {
  if (closesAt === undefined) return {};
  return { closesAt: closesAt === null ? null : Date.parse(closesAt) };
}

const TRANSITIONS = {
  paused: 'pause',
  resumed: 'resume',
  closed: 'close',
  cancelled: 'cancel',
} as const;

function commandOnOffer(entry: AuditEntry & { type: 'quoted' | 'allocated' }, sale: Sale): Command {
  const { offer, items } = entry;
  const bidder = holderOf(sale, offer);
  insist(bidder, 'this offer is not open');
  if (entry.type === 'quoted') return { type: 'quote', bidder, offer, items };
  if (entry.ending === 'chosen' || entry.ending === 'auto-buy') {
    return items.length > 0 ? { type: 'choose', bidder, offer, items } : { type: 'leave', bidder };
  }
  insist(items.length === 0, 'something is sold without a choice');
  return entry.ending === 'expired'
    ? { type: 'expire', bidder }
    : { type: 'skip', by: entry.by, offer };
}

function holderOf({ turns }: Sale, offer: string): string | undefined {
  for (const { id, bidderId } of turns.rows()) if (id === offer) return bidderId;
}
