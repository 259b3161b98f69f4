import { availableParallelism } from 'node:os';
import { packagePath } from '../package-root.js';
import { splitsIn } from '../rehearsal/plan.js';
import type { RehearsalPlan, RunResult } from '../rehearsal/rehearsal.js';
import type { RehearsalReport } from '../rehearsal/report.js';
import { isTight, looksOf } from '../rehearsal/stopping.js';
import type { RehearsalWork } from './rehearsal-worker.js';
import { type TaskResult, rethrown } from './task-result.js';
import { ThreadPool } from './thread-pool.js';

export interface RehearseOptions {
  onProgress?(done: number, total: number): void;
  /** Stops the threads at once, even in the middle of a run, and rejects with its reason. */
  signal?: AbortSignal;
  /** Paths of local modules whose default exports are policies. */
  policyModules?: readonly string[];
  /** Every core unless given. */
  threads?: number;
  /** Stops short of the plan's runs once the intervals are tight. */
  mayStop?: boolean;
}

/** Enough for smooth progress and an even finish, and few enough that messages cost nothing. */
const BATCHES_A_THREAD = 100;
const WORKER = packagePath('dist/workers/rehearsal-worker.js');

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
  const pool = new ThreadPool(WORKER, threads, { workerData });
  const stop = (): void => void pool.close();
  signal?.addEventListener('abort', stop);
  const call = async <T>(name: 'run' | 'report', input: unknown): Promise<T> => {
    signal?.throwIfAborted();
    return rethrown(await pool.run<TaskResult<T>>(name, input));
  };

  const batches: RunResult[][] = [];
  let waiting: Batch[] = [];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let batch; (batch = waiting.shift());) {
      const at = batches.push([]) - 1;
      batches[at] = await call('run', batch);
      done += batches[at].length;
      onProgress?.(done, plan.runs);
    }
  };

  try {
    let reports: RehearsalReport[] = [];
    for (const look of options.mayStop ? looksOf(plan) : [plan.runs]) {
      waiting = batchesOf(plan, done, look, threads);
      await Promise.all(Array.from({ length: threads }, work));
      reports = await call('report', batches.flat());
      if (reports.every(isTight)) break;
    }
    return reports;
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    // No batch may start after a failure: the pool would raise a new thread for it.
    waiting = [];
    signal?.removeEventListener('abort', stop);
    await pool.close();
  }
}

interface Batch {
  from: number;
  to: number;
}

function batchesOf(plan: RehearsalPlan, from: number, to: number, threads: number): Batch[] {
  // A split is slow to make ready, so each goes to one thread.
  const length =
    splitsIn(plan) > 1 ? splitsIn(plan) : Math.min(to - from, threads * BATCHES_A_THREAD);
  const startOf = (batch: number): number => from + Math.ceil((batch * (to - from)) / length);
  return Array.from({ length }, (_, batch) => ({ from: startOf(batch), to: startOf(batch + 1) }));
}
