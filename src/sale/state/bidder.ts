import type { ValuationSpec } from '../../engine/market/spec.js';
import type { BidderStatus } from '../../protocol/bidder.js';
import type { Order } from './order.js';
import type { TurnResult } from './turn.js';

/** What the seller's server gives a bidder on inviting them. The record holds none of it. */
export interface Invitee {
  id: string;
  name: string | null;
  /** In lower case. No two bidders of an auction have the same. */
  email?: string | null;
  /** Null once the invitation is revoked. */
  tokenHash: string | null;
}

/** Someone who holds an invitation. How many turns they may have is for the format to say. */
export interface Bidder extends Invitee {
  email: string | null;
  /** To the seller's questions, by their labels. */
  answers: Record<string, string> | null;
  /** Orders invitations as they were made. */
  serial: number;
  segment: string;
  status: BidderStatus;
  /** Counts those who joined the queue, from 1. */
  number: number | null;
  /** The lowest is served next. Null outside the queue. */
  rank: number | null;
  /** Lodged for auto-buy. */
  valuation: ValuationSpec | null;
  /** How often they have joined the queue or changed their auto-buy. */
  joins: number;
  /** How many turns they have begun. */
  turns: number;
  lastResult: TurnResult | null;
  /** Their last. Any before it is void. */
  order: Order | null;
}

/** A link by which anyone may become a bidder, until `cap` people have. */
export interface JoinLink {
  id: string;
  segment: string;
  /** Null once the link is revoked. */
  tokenHash: string | null;
  cap: number;
  used: number;
  /** Whether it must be given a name and an address. */
  asksWho: boolean;
}

export function invitedBidder(invitee: Invitee, segment: string, serial: number): Bidder {
  return {
    id: invitee.id,
    name: invitee.name,
    email: invitee.email ?? null,
    answers: null,
    tokenHash: invitee.tokenHash,
    serial,
    segment,
    status: 'invited',
    number: null,
    rank: null,
    valuation: null,
    joins: 0,
    turns: 0,
    lastResult: null,
    order: null,
  };
}
