/** Which mail each event calls for. What a mail says is settled when it is sent. */
import { formatOf } from '../../../sale/formats/formats.js';
import { hasEnded } from '../../../sale/state/auction.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import { bidderOf, hasNothingLeft, type Sale } from '../../../sale/state/sale.js';
import type { Happening } from '../../../sale/steps/step.js';

export const MAIL_KINDS = [
  'confirm-address',
  'invitation',
  'lost-link',
  'now-open',
  'turn-near',
  'your-turn',
  'another-turn',
  'receipt',
  'payment-reminder',
  'payment-overdue',
  'order-cancelled',
  'back-in-stock',
] as const;
export type MailKind = (typeof MAIL_KINDS)[number];

export interface OwedMail {
  kind: MailKind;
  /** A bidder gets one mail of a kind about one thing. */
  about: string;
  bidderId?: string;
  signUpId?: string;
  /** In place of one recipient: all who wait, and with `lookers` all who looked and did not buy. */
  crowd?: 'waiting' | 'lookers';
  mailbox?: string;
  /** At once, unless given. */
  sendAt?: number;
}

const NEAR_PLACES = 2;
const HOUR_MS = 3_600_000;
const STOCK_NEWS_MS = 600_000;
/** A reminder comes when this share of the time to pay has gone, if that time is an hour or more. */
const REMINDER_AT = 0.75;

export function mailsOf(happening: Happening): OwedMail[] {
  const { event, after: sale } = happening;
  switch (event.type) {
    case 'opened':
      return formatOf(sale).hasQueue ? [] : [{ kind: 'now-open', about: '', crowd: 'waiting' }];
    case 'offered':
      return turnMails(sale, bidderOf(sale, event.bidder), event.offer);
    case 'joined':
    case 'left':
      return sale.turns.size > 0 ? nearMails(sale) : [];
    case 'readmitted':
      if (!event.by) return [];
      return to(bidderOf(sale, event.bidder), 'another-turn', String(sale.auction.seq));
    case 'allocated':
      return event.bundle.length > 0 ? orderMails(bidderOf(sale, event.bidder), event.at) : [];
    case 'voided': {
      const kind = event.by ? 'order-cancelled' : 'payment-overdue';
      return [...to(bidderOf(sale, event.bidder), kind, event.offer), ...stockMails(happening)];
    }
    case 'adjusted':
      return stockMails(happening);
    default:
      return [];
  }
}

const to = ({ id, email }: Bidder, kind: MailKind, about: string, sendAt?: number): OwedMail[] =>
  email ? [{ kind, about, bidderId: id, sendAt }] : [];

/** Auto-buy needs nobody to come, and in a walk-in sale the bidder has only just asked. */
function turnMails(sale: Sale, holder: Bidder, offer: string): OwedMail[] {
  const isAwaited = formatOf(sale).hasQueue && !holder.valuation;
  return [...(isAwaited ? to(holder, 'your-turn', offer) : []), ...nearMails(sale)];
}

function nearMails(sale: Sale): OwedMail[] {
  const mails: OwedMail[] = [];
  if (!formatOf(sale).hasQueue) return mails;
  let places = 0;
  for (const next of formatOf(sale).line(sale)) {
    if (!next.valuation) mails.push(...to(next, 'turn-near', String(next.turns)));
    if (++places === NEAR_PLACES) break;
  }
  return mails;
}

function orderMails(buyer: Bidder, now: number): OwedMail[] {
  const { id, dueAt } = buyer.order!;
  const timeToPay = (dueAt ?? now) - now;
  const reminder = to(buyer, 'payment-reminder', id, now + REMINDER_AT * timeToPay);
  return [...to(buyer, 'receipt', id), ...(timeToPay >= HOUR_MS ? reminder : [])];
}

/** However often an item comes back, a bidder hears of it once in a period. */
function stockMails({ event, before, after }: Happening): OwedMail[] {
  const { remaining, status } = after.auction;
  if (status === 'draft' || hasEnded(after.auction) || hasNothingLeft(after)) return [];
  const back = [...remaining.keys()].filter((at) => remaining[at] && !before.auction.remaining[at]);
  const { hasQueue } = formatOf(after);
  if (!hasNothingLeft(before) && (hasQueue || back.length === 0)) return [];
  const about = `${Math.floor(event.at / STOCK_NEWS_MS)} ${back.join().slice(0, 100)}`;
  return [{ kind: 'back-in-stock', about, crowd: hasQueue ? 'waiting' : 'lookers' }];
}
