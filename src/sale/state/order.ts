import type { Payment } from '../../protocol/bidder.js';

/** A purchase, and what has become of its payment. */
export interface Order {
  /** That of the offer from which it was bought. */
  id: string;
  bidderId: string;
  /** Counts the auction's purchases, from 1. */
  number: number;
  reference: string;
  items: string[];
  price: number;
  payment: Payment;
  dueAt: number | null;
  /** When it was paid or voided. */
  settledAt: number | null;
  /** Why the seller voided it. This may name the buyer, so it is not in the record. */
  reason: string | null;
}

export interface HowToPay {
  instructions: string | null;
  /** May hold `{amount}`, `{currency}` and `{reference}`. */
  link: string | null;
}

/** When an unpaid order lapses. */
export interface Deadline {
  dueAt: number;
  bidderId: string;
}

export function deadlineOf(order?: Order | null): Deadline | undefined {
  if (order?.payment === 'due' && order.dueAt !== null) {
    return { dueAt: order.dueAt, bidderId: order.bidderId };
  }
}

/** No two orders of an auction share one, and those of two auctions almost never do. */
export const referenceOf = (auctionId: string, number: number): string =>
  `${auctionId.slice(0, 6).toUpperCase()}-${number}`;
