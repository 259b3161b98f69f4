/** The audit file: a header line, then a line for each entry. docs/audit.md describes it. */
import type { Seed } from '../../engine/random.js';
import type { PricedBundle, QueueOrder, TurnEnding } from '../../protocol/bidder.js';

export const AUDIT_FORMAT = 'sibyl-audit';
export const AUDIT_VERSION = 1;

/** What an auction's commitment covers, beside its market. */
export interface Committed {
  auctionId: string;
  engine: string;
  order: QueueOrder;
  seed: Seed;
  salt: string;
}

export interface AuditHeader extends Committed {
  format: typeof AUDIT_FORMAT;
  version: number;
  market: unknown;
}

/** `by` is an admin's id. It is absent where the auction acted by itself. */
export type AuditEvent =
  | { type: 'created'; by: string; auctionId: string }
  | { type: 'edited'; by: string; changes: object }
  | { type: 'invited'; by?: string; link?: string; segment: string; count: number }
  | { type: 'reissued' | 'revoked'; by: string; bidder: string }
  | { type: 'link-created'; by: string; link: string; segment: string; cap: number }
  | { type: 'link-reissued' | 'link-revoked'; by: string; link: string }
  | { type: 'opened'; by?: string; engine: string; commitment: string }
  | { type: 'paused' | 'resumed' | 'closed' | 'cancelled'; by?: string; reason?: string }
  | { type: 'joined'; bidder: string; segment: string; number: number }
  | { type: 'left' | 'auto-buy-changed'; bidder: string }
  | { type: 'awaited' | 'passed'; by?: string; segment: string }
  | { type: 'offered'; offer: string; bidder: string; expiresAt: string; options: PricedBundle[] }
  | { type: 'extended'; cause: 'pause' | 'outage'; ms: number }
  | ({ type: 'quoted'; offer: string } & PricedBundle)
  | ({ type: 'allocated'; by?: string; offer: string; ending: TurnEnding } & PricedBundle);

export type AuditEntry = { seq: number; at: string } & AuditEvent;
