import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type pg from 'pg';
import { isDatabaseOutage } from '../../platform/database/database-errors.js';
import { laterRoundSql } from '../dealing/later-rounds.js';

const SWEEP_INTERVAL_MS = 500;

/**
 * The grace leaves a deadline to the timer of the server that set it, if that still runs. An auction
 * is also overdue when its deadlines do not yet allow for an outage.
 */
const SWEEP = `
  SELECT id, seq, status = 'open' OR awaits_payment AS "isRunning",
    status = 'open' AND offline_grace_seconds IS NOT NULL AS "hasGrace",
    (status = 'open' OR awaits_payment) AND wake_at IS NOT NULL
      AND (wake_at < now() - interval '250 milliseconds' OR down_ms < $2) AS "isOverdue",
    ${laterRoundSql('auctions')} IS NOT NULL AS "isRunAgain"
  FROM auctions, LATERAL (
    SELECT CASE WHEN status <> 'open' AND wake_at IS NOT NULL THEN EXISTS (
      SELECT FROM orders WHERE auction_id = auctions.id AND payment = 'due' AND due_at IS NOT NULL
    ) ELSE false END) AS facts (awaits_payment)
  WHERE status = 'open' OR awaits_payment OR id = ANY ($1::uuid[])`;

export interface SweptAuction {
  id: string;
  seq: number;
  /** It is open, or an order of it has a deadline. */
  isRunning: boolean;
  /** It passes over bidders who are offline. */
  hasGrace: boolean;
  isOverdue: boolean;
  isRunAgain: boolean;
}

/** Where each auction has got to that is running, or is one of these. */
export async function sweep(pool: pg.Pool, downMs: number, ids: string[]): Promise<SweptAuction[]> {
  const query = { name: 'sweep', text: SWEEP, values: [ids, downMs] };
  return (await pool.query<SweptAuction>(query)).rows;
}

/** Starts `round` twice a second until `signal` aborts. A round that fails is left to the next. */
export async function keepSweeping(round: () => Promise<void>, signal: AbortSignal): Promise<void> {
  const logger = new Logger('Sweep');
  while (!signal.aborted) {
    const interval = sleep(SWEEP_INTERVAL_MS, undefined, { signal }).catch(() => {});
    await round().catch((error: unknown) => {
      if (!isDatabaseOutage(error) && !signal.aborted) logger.error(error);
    });
    await interval;
  }
}
