import type pg from 'pg';

/** A job throws this to run again no sooner than `until`. Its usual back-off is added. */
export class Postponed extends Error {
  constructor(
    message: string,
    readonly until: Date,
    /** False if the job did nothing, so that this run is not counted against it. */
    readonly wasAttempt: boolean,
  ) {
    super(message);
  }
}

/** graphile-worker's own `reschedule_jobs` passes over a job that is running. */
const POSTPONE = 'UPDATE _private_jobs SET run_at = $2, attempts = attempts - $3 WHERE id = $1';

export async function postpone(pool: pg.Pool, jobId: string, reason: Postponed): Promise<void> {
  await pool.query(POSTPONE, [jobId, reason.until, reason.wasAttempt ? 0 : 1]);
}
