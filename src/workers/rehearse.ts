import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type { RehearsalPlan, RunResult } from '../engine/rehearsal/rehearsal.js';
import type { RehearsalReport } from '../engine/rehearsal/report.js';
import { type Outcome, resultOf } from './outcome.js';
import type { RehearsalWork } from './rehearsal-worker.js';

export interface RehearseOptions {
  onProgress?(done: number, total: number): void;
  /** Stops the threads at once, even in the middle of a run, and rejects with its reason. */
  signal?: AbortSignal;
  /** Paths of local modules whose default exports are policies. */
  policyModules?: readonly string[];
  /** Every core unless given. */
  threads?: number;
}

/** Enough for smooth progress and an even finish, and few enough that messages cost nothing. */
const BATCHES_A_THREAD = 100;
const WORKER = new URL('../../dist/workers/rehearsal-worker.js', import.meta.url);

/**
 * Rehearses in worker threads. A run depends only on the plan and its own number, and the results
 * are put together in that order, so the figures do not depend on the number of threads.
 */
export async function rehearseOnAllCores(
  plan: RehearsalPlan,
  options: RehearseOptions = {},
): Promise<RehearsalReport[]> {
  const { onProgress, signal, policyModules = [] } = options;
  signal?.throwIfAborted();
  const threads = Math.max(1, Math.min(options.threads ?? availableParallelism(), plan.runs || 1));
  const workerData: RehearsalWork = { plan, policyModules };
  const pool = new Piscina({
    filename: WORKER.href,
    minThreads: threads,
    maxThreads: threads,
    workerData,
  });
  // A thread that dies also fails its task, which is where the error is reported.
  pool.on('error', () => {});
  const stop = (): void => void pool.destroy();
  signal?.addEventListener('abort', stop);
  const call = async <T>(name: 'run' | 'report', input: unknown): Promise<T> => {
    signal?.throwIfAborted();
    return resultOf((await pool.run(input, { name })) as Outcome<T>);
  };

  const batchSize = Math.ceil(plan.runs / (threads * BATCHES_A_THREAD));
  const batches: RunResult[][] = [];
  let next = 0;
  let done = 0;
  const work = async (): Promise<void> => {
    while (next * batchSize < plan.runs) {
      const batch = next++;
      const from = batch * batchSize;
      batches[batch] = await call('run', { from, to: Math.min(plan.runs, from + batchSize) });
      done += batches[batch].length;
      onProgress?.(done, plan.runs);
    }
  };

  try {
    await Promise.all(Array.from({ length: threads }, work));
    return await call('report', batches.flat());
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    // No batch may start after a failure: the pool would raise a new thread for it.
    next = Infinity;
    signal?.removeEventListener('abort', stop);
    await pool.destroy();
  }
}
