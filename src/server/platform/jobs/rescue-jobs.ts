import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';

const SWEEP_INTERVAL_MS = 2000;

/** The grace covers a runner that has taken its first job, but not yet its lock. */
const UNLOCK_ORPHANS = `
  SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
  FROM (SELECT DISTINCT locked_by FROM graphile_worker.jobs
        WHERE locked_by <> $1 AND locked_at < now() - interval '3 seconds') AS runners
  WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
  HAVING count(*) > 0`;

/**
 * graphile-worker leaves a killed server's jobs locked for four hours. Here each runner holds an
 * advisory lock on its id, which dies with it, and frees the jobs of runners that hold none.
 */
export async function rescueJobs(
  pool: pg.Pool,
  runnerId: string,
  signal: AbortSignal,
): Promise<void> {
  const pause = () => sleep(SWEEP_INTERVAL_MS, true, { signal }).catch(() => false);
  do {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [runnerId]);
      while (await pause()) await client.query(UNLOCK_ORPHANS, [runnerId]);
    } catch {
      // The database is away. The next round takes the lock again.
    } finally {
      client?.release(true);
    }
  } while (await pause());
}
