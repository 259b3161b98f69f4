/** All that can be asked of a sale. Ids and tokens come with a command, since the rules draw none. */
import type { ValuationSpec } from '../../engine/market/spec.js';
import type { CheckoutReply } from '../../protocol/bidder.js';
import type { Cause, Decided } from '../events/events.js';
import type { AuctionMarket, AuctionSettings } from '../state/auction.js';
import type { Invitee } from '../state/bidder.js';
import type { HowToPay } from '../state/order.js';
import type { Sale } from '../state/sale.js';
import type { Prices } from './prices.js';

type By = Pick<Cause, 'by'>;

interface BundleOfOffer {
  bidder: string;
  offer: string;
  items: string[];
}

interface CommandsByType {
  // The seller's. A sale also opens, pauses and closes by itself.
  create: By;
  /** `changes` is the request as the seller made it, for the record. */
  edit: By & { changes: unknown; settings: Partial<AuctionSettings>; market?: AuctionMarket };
  open: Cause;
  pause: Cause;
  resume: Cause;
  close: Cause;
  cancel: Cause;
  /** With no `offer`: the oldest open one, or else the place that is waited for. */
  skip: By & { offer?: string };
  /** `invitees` is empty when a record is checked, as the record only counts them. */
  invite: By & { segment: string; count: number; invitees: Invitee[] };
  reissue: By & { bidder: string; tokenHash: string };
  revoke: By & { bidder: string };
  'create-link': By & {
    link: string;
    segment: string;
    cap: number;
    tokenHash: string;
    asksWho?: boolean;
  };
  'reissue-link': By & { link: string; tokenHash: string };
  'revoke-link': By & { link: string };
  /** Gives another turn to a bidder whose turn or order came to nothing. */
  readmit: By & { bidder: string };
  amend: By & { bidder: string; name?: string | null; email?: string | null };
  erase: By & { bidder: string };
  adjust: By & { item: string; change: number };
  instruct: By & { howToPay: HowToPay | null };
  pay: By & { bidder: string; offer: string };
  void: By & { bidder: string; offer: string; reason: string | null };

  // A bidder's.
  'use-link': { link: string; invitee?: Invitee };
  join: { bidder: string; valuation: ValuationSpec | null; checkout?: CheckoutReply };
  leave: { bidder: string };
  quote: BundleOfOffer;
  choose: BundleOfOffer & { checkout?: CheckoutReply };

  // The sale's own, which `steps` gives when they are due.
  offer: { offer: string };
  expire: { bidder: string };
  lapse: { bidder: string };
  await: object;
  pass: By;
  extend: { cause: 'pause' | 'outage'; ms: number };
}

export type CommandType = keyof CommandsByType;

export type Command<Type extends CommandType = CommandType> = {
  [Each in Type]: { type: Each } & CommandsByType[Each];
}[Type];

/** The rule for each command. It gives no event if there is nothing left to do. */
export type Rules<Type extends CommandType> = {
  [Each in Type]: (sale: Sale, command: Command<Each>, now: number, prices: Prices) => Decided[];
};
