import type { Sale } from '../../../sale/state/sale.js';
import { nextDeadline } from '../../../sale/steps/pass-time.js';
import { OUTAGE_MS, RECONNECT_MS } from './database-clock.service.js';

/**
 * An outage of one sale: its steps could not be stored, though the pulse may have gone on beating.
 * A lock on its row does that, and so does the loss of one server's connections.
 */
export interface Stall {
  since: number;
  /** What was left of the sale's next deadline. */
  leftMs: number;
}

/** Nothing is lost in a sale that has no deadline. */
export function stallOf(sale: Sale | undefined, since: number): Stall | undefined {
  const deadline = sale ? nextDeadline(sale) : null;
  return deadline === null ? undefined : { since, leftMs: Math.max(0, deadline - since) };
}

/**
 * The time to give back. It is only what the next deadline lacks, since another server may have
 * given it back already, or have run the sale all along.
 */
export function timeOwed(stall: Stall | undefined, sale: Sale, now: number): number {
  const deadline = nextDeadline(sale);
  if (!stall || deadline === null || now - stall.since <= OUTAGE_MS) return 0;
  const lackingMs = now + stall.leftMs + RECONNECT_MS - deadline;
  return Math.ceil(Math.max(0, Math.min(lackingMs, now - stall.since + RECONNECT_MS)));
}
