/**
 * graphile-worker leaves a job or a queue locked for four hours in three cases, all mended here.
 *
 * - Its server was killed. So each runner holds an advisory lock on its id, which dies with it, and
 *   frees the jobs of runners that hold none.
 * - The reply that handed it to a runner was lost, so that the runner holds it without knowing.
 * - Two runners ran one job, and the first deleted it. The second then never unlocks the queue.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';

const SWEEP_INTERVAL_MS = 2000;

/** Shared, since the backend of an earlier connection that fell silent may still hold it. */
const SHOW_ALIVE = 'SELECT pg_advisory_lock_shared(hashtextextended($1, 0))';

/** The grace covers a runner that has taken its first job, but not yet its lock. */
const LONG_LOCKED = `locked_at < now() - interval '3 seconds'`;

/** Another application may use the same queue, and its runners hold no lock. */
const RESCUE = `
  WITH locked AS MATERIALIZED (
    SELECT id, locked_by, locked_at, job_queue_id,
      task_id IN (SELECT id FROM _private_tasks WHERE identifier = ANY ($2)) AS is_ours
    FROM _private_jobs WHERE locked_by IS NOT NULL
  ),
  others AS MATERIALIZED (
    SELECT DISTINCT locked_by FROM locked WHERE is_ours AND locked_by <> $1 AND ${LONG_LOCKED}
  ),
  freed_queues AS (
    UPDATE _private_job_queues AS queue SET locked_by = NULL, locked_at = NULL
    WHERE ${LONG_LOCKED} AND NOT EXISTS (SELECT FROM locked WHERE job_queue_id = queue.id)
  )
  SELECT ARRAY(SELECT id::text FROM locked WHERE locked_by = $1) AS own,
    ARRAY(SELECT locked_by FROM others
          WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))) AS dead`;

export interface Runner {
  id: string;
  /** The names of the jobs that it can run. */
  tasks: string[];
  /** The ids of the jobs that it is working on. */
  running: ReadonlySet<string>;
  /** Has another runner take its place, which then frees its jobs. */
  retire(): void;
}

export async function rescueJobs(
  pool: pg.Pool,
  runner: Runner,
  signal: AbortSignal,
): Promise<void> {
  const pause = () => sleep(SWEEP_INTERVAL_MS, true, { signal }).catch(() => false);
  do {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      await client.query(SHOW_ALIVE, [runner.id]);
      // A job that is just starting or ending is unknown for a moment, so it takes two looks.
      for (let unknown: string[] = []; await pause();) {
        const before = unknown;
        unknown = (await rescue(client, runner)).filter((id) => !runner.running.has(id));
        if (unknown.some((id) => before.includes(id))) runner.retire();
      }
    } catch {
      // The database is away. The next round takes the lock again.
    } finally {
      client?.release(true);
    }
  } while (await pause());
}

/** Gives the ids of the jobs that the database holds for this runner. */
async function rescue(client: pg.PoolClient, { id, tasks }: Runner): Promise<string[]> {
  const query = { name: 'rescue', text: RESCUE, values: [id, tasks] };
  const [{ own, dead }] = (await client.query<{ own: string[]; dead: string[] }>(query)).rows;
  if (dead.length > 0) await client.query('SELECT force_unlock_workers($1)', [dead]);
  return own;
}
