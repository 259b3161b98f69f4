import type { WorkerEvents, WorkerPool } from 'graphile-worker';

/** Each worker polls by itself, so a dozen at a useful rate would keep an idle server busy. */
export const OWN_POLL_MS = 60_000;
const LOOK_EVERY_MS = 1000;
const LOOKS_AFTER_A_JOB_MS = [10, 50, 250];

/** Has one worker at a time look for the jobs that no notice announces. */
export function keepLooking(workers: WorkerPool, events: WorkerEvents, signal: AbortSignal): void {
  const look = (): void => {
    try {
      workers.nudge(1);
    } catch {
      // It throws once its workers are stopping, and the next runner will look for the job.
    }
  };
  const timer = setInterval(look, LOOK_EVERY_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  // More may have fallen due at the same time.
  events.on('job:start', look);
  // The next job in a queue is free only once the last one's end is stored.
  events.on('job:complete', () => {
    for (const ms of LOOKS_AFTER_A_JOB_MS) setTimeout(look, ms).unref();
  });
}
