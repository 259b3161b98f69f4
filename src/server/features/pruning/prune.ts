import type pg from 'pg';

export const KEPT_DAYS = { deliveries: 30, mail: 90, presences: 7 } as const;

const BATCH = 2000;
const CUTOFF = 'now() - make_interval(days => $1)';

/** For each kind of row: its table, and which of its rows `t` have had their time. */
const OLD: Record<keyof typeof KEPT_DAYS, [table: string, condition: string]> = {
  deliveries: [
    'webhook_deliveries',
    `status <> 'pending' AND coalesce(last_attempt_at, created_at) < ${CUTOFF}`,
  ],
  // A mail's row is what keeps it from being sent twice, so it stays while its auction goes on.
  // A bidder's mails go together, since a repeat is numbered by those before it.
  mail: [
    'mails',
    `status <> 'queued' AND send_at < ${CUTOFF}
      AND auction_id IN (SELECT id FROM auctions WHERE ended_at < ${CUTOFF})
      AND NOT EXISTS (SELECT FROM mails later WHERE later.bidder_id = t.bidder_id
        AND (later.status = 'queued' OR coalesce(later.last_attempt_at, later.send_at) >= ${CUTOFF}))`,
  ],
  // Kept for longer than a sign-up, which asks whether its invitation has ever been opened.
  presences: ['presences', `until < ${CUTOFF}`],
};

/** Deletes old rows in small batches, which wait for no lock. Servers may do this at the same time. */
export async function prune(pool: Pick<pg.Pool, 'query'>, signal?: AbortSignal): Promise<void> {
  for (const [kind, [table, condition]] of Object.entries(OLD)) {
    const days = KEPT_DAYS[kind as keyof typeof KEPT_DAYS];
    const batch = `
      DELETE FROM ${table} WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM ${table} t WHERE ${condition} LIMIT ${BATCH} FOR UPDATE SKIP LOCKED))`;
    while (!signal?.aborted && (await pool.query(batch, [days])).rowCount === BATCH);
  }
}
