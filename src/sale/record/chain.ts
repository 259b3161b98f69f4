import { createHash } from 'node:crypto';
import type { AuditEvent, Committed } from './entries.js';

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

export interface SealedEntry {
  seq: number;
  body: string;
  hash: string;
}

/** Where a log has got to. */
export interface ChainEnd {
  seq: number;
  lastHash: string;
}

/** The entry that follows `end`. The database works its hash out again before storing it. */
export function sealEntry(end: ChainEnd, atMs: number, event: AuditEvent): SealedEntry {
  const seq = end.seq + 1;
  const body = JSON.stringify({ seq, at: new Date(atMs).toISOString(), ...event });
  return { seq, body, hash: sha256(end.lastHash + body) };
}

/** `marketHash` is the SHA-256 of the market's JSON text, samples included. */
export function commitmentOf(committed: Committed, marketHash: string): string {
  const { auctionId, engine, order, seed, salt, saleFormat } = committed;
  const parts = [auctionId, engine, order, seed, salt, marketHash];
  return sha256(JSON.stringify(saleFormat ? [...parts, saleFormat] : parts));
}
