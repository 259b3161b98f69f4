import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type pg from 'pg';
import { isDatabaseOutage } from '../../platform/database/database-errors.js';
import { laterRoundSql } from '../dealing/later-rounds.js';
import type { DatabaseClock } from '../storage/database-clock.service.js';

const SWEEP_INTERVAL_MS = 500;

/** The grace leaves a deadline to the timer of the server that set it, if that still runs. */
const SWEEP = `
  SELECT id, seq, status = 'open' AS "isOpen",
    wake_at < now() - interval '250 milliseconds' AS "isOverdue",
    ${laterRoundSql('auctions')} IS NOT NULL AS "isRunAgain"
  FROM auctions WHERE status = 'open' OR id = ANY ($1::uuid[] || ARRAY(
    SELECT DISTINCT auction_id FROM orders WHERE payment = 'due' AND due_at < now()))`;

export interface SweptAuction {
  id: string;
  seq: number;
  isOpen: boolean;
  isOverdue: boolean | null;
  isRunAgain: boolean;
}

/** Where each auction has got to that is open, has an overdue order, or is one of these. */
export async function sweep(
  pool: pg.Pool,
  clock: DatabaseClock,
  ids: string[],
): Promise<SweptAuction[]> {
  const { rows } = await pool.query<SweptAuction>(SWEEP, [ids]);
  if (rows.some(({ isOpen }) => isOpen)) await clock.beat();
  return rows;
}

/** Runs `round` twice a second until `signal` aborts. A round that fails is left to the next. */
export async function keepSweeping(round: () => Promise<void>, signal: AbortSignal): Promise<void> {
  const logger = new Logger('Sweep');
  while (!signal.aborted) {
    await round().catch((error: unknown) => {
      if (!isDatabaseOutage(error) && !signal.aborted) logger.error(error);
    });
    await sleep(SWEEP_INTERVAL_MS, undefined, { signal }).catch(() => {});
  }
}
