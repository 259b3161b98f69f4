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

const OWN_JOBS = 'SELECT id::text FROM graphile_worker.jobs WHERE locked_by = $1';

export interface Runner {
  id: string;
  /** The ids of the jobs that it is working on. */
  running: ReadonlySet<string>;
  /** Has another runner take its place, which then frees its jobs. */
  retire(): void;
}

/**
 * graphile-worker leaves a killed server's jobs locked for four hours. Here each runner holds an
 * advisory lock on its id, which dies with it, and frees the jobs of runners that hold none.
 * A runner also holds a job without knowing, if the database went as it was being given that job.
 */
export async function rescueJobs(
  pool: pg.Pool,
  { id: runnerId, running, retire }: Runner,
  signal: AbortSignal,
): Promise<void> {
  const pause = () => sleep(SWEEP_INTERVAL_MS, true, { signal }).catch(() => false);
  do {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [runnerId]);
      // A job that is just starting or ending is unknown for a moment, so it takes two looks.
      for (let unknown: string[] = []; await pause();) {
        await client.query(UNLOCK_ORPHANS, [runnerId]);
        const { rows } = await client.query<{ id: string }>(OWN_JOBS, [runnerId]);
        const before = unknown;
        unknown = rows.map(({ id }) => id).filter((id) => !running.has(id));
        if (unknown.some((id) => before.includes(id))) retire();
      }
    } catch {
      // The database is away. The next round takes the lock again.
    } finally {
      client?.release(true);
    }
  } while (await pause());
}
