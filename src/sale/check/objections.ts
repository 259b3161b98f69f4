/** Says, to someone who checks a record, how an entry differs from what the rules give. */
import { isDeepStrictEqual } from 'node:util';
import type { ErrorCode } from '../../protocol/errors.js';
import type { PricedBundle } from '../../protocol/bidder.js';
import type { AuditEntry, AuditEvent } from '../record/entries.js';
import type { Refusal } from '../refusal.js';

/** The rules word these refusals for the bidder. */
const REFUSALS: Partial<Record<ErrorCode, string>> = {
  offer_expired: "it comes after the offer's deadline",
  auction_paused: 'a sale is made while the auction is paused',
  not_on_offer: 'the offer does not cover this bundle',
  sold_out: 'these units are not in stock',
  turn_over: 'this bidder has had a turn',
  turn_started: 'this bidder holds an offer',
};

export function objectionTo({ code, message }: Refusal): string {
  return REFUSALS[code] ?? message[0].toLowerCase() + message.slice(1).replace(/\.$/, '');
}

/** Undefined if the entry is the one that is due. */
export function differenceOf(entry: AuditEntry, due: AuditEvent | undefined): string | undefined {
  if (!due) return 'the rules make no such entry here, as it would change nothing';
  if (due.type !== entry.type) return `the rules would first have an entry of type "${due.type}"`;
  if (entry.type === 'joined' && due.type === 'joined' && entry.number !== due.number) {
    return `the next queue number is ${due.number}`;
  }
  if (entry.type === 'offered' && due.type === 'offered') {
    if (entry.bidder !== due.bidder) return 'this bidder is not the next in the queue';
    const difference = menuDifference(entry.options, due.options);
    if (difference) return difference;
  }
  if ('price' in entry && 'price' in due && entry.price !== due.price) {
    return `${words(entry)} should be at ${due.price}`;
  }
  // With no values to go by, what auto-buy took is checked as a choice made in person.
  const isAutoBuy = entry.type === 'allocated' && entry.ending === 'auto-buy';
  const found: Record<string, unknown> = isAutoBuy ? { ...entry, ending: 'chosen' } : entry;
  const wrong = Object.entries(due).find(([key, value]) => !isDeepStrictEqual(found[key], value));
  return wrong && `its "${wrong[0]}" should be ${JSON.stringify(wrong[1]) ?? 'absent'}`;
}

function menuDifference(shown: PricedBundle[], due: PricedBundle[]): string | undefined {
  if (shown.length !== due.length) return `the menu should have ${due.length} options`;
  const at = due.findIndex((option, at) => !isDeepStrictEqual(shown[at], option));
  if (at >= 0) return `option ${at + 1} is ${words(shown[at])}, and should be ${words(due[at])}`;
}

const words = ({ items, price }: PricedBundle): string =>
  `${items.join('+') || 'nothing'} at ${price}`;
