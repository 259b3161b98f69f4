import { fileURLToPath } from 'node:url';
import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import workerpool from 'workerpool';
import { type TaskResult, rethrown } from '../../../workers/task-result.js';
import { Problem } from '../errors/problem.js';
import type { Task, TaskModule } from './task-module.js';

export const ANALYSIS_LIMITS = {
  /** One for a rehearsal, and two for the requests that a seller waits on. */
  processes: 3,
  waiting: 32,
  heapMb: 3072,
  timeoutMs: 180_000,
} as const;

/** After this long with no work the processes end, and their memory goes back to the system. */
const IDLE_MS = 120_000;
/** How long a process that is called off may take to end by itself. */
const GRACE_MS = 100;

type Result<T extends Task> = Awaited<ReturnType<T>>;

interface RunOptions {
  signal?: AbortSignal;
  timeoutMs?: number;
  onProgress?: (share: number) => void;
}

/**
 * Runs a seller's heavy work in other processes. A thread would do for the event loop, but one that
 * runs out of memory or is stopped midway can take the whole server, and its live auctions, with it.
 */
@Injectable()
export class AnalysisService implements OnApplicationShutdown {
  private readonly logger = new Logger('Analysis');
  private readonly pool = workerpool.pool(
    fileURLToPath(new URL('./analysis.worker.js', import.meta.url)),
    {
      workerType: 'process',
      maxWorkers: ANALYSIS_LIMITS.processes,
      workerTerminateTimeout: GRACE_MS,
      forkOpts: {
        // Out of Ctrl-C's reach: it would cut off a request that is draining, and stall the stop.
        detached: process.platform !== 'win32',
        serialization: 'advanced',
        execArgv: [`--max-old-space-size=${ANALYSIS_LIMITS.heapMb}`],
      },
    },
  );
  private readonly idle = setTimeout(() => {
    if (this.pool.stats().activeTasks === 0) void this.pool.terminate().catch(() => {});
  }, IDLE_MS).unref();

  /** Past the time limit, or when `signal` aborts, the task's process is ended. */
  async run<Name extends string, Tasks extends Record<Name, Task>>(
    { url }: TaskModule<Tasks>,
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    { signal, timeoutMs = ANALYSIS_LIMITS.timeoutMs, onProgress }: RunOptions = {},
  ): Promise<Result<Tasks[Name]>> {
    if (signal?.aborted) throw calledOff();
    if (this.pool.stats().pendingTasks >= ANALYSIS_LIMITS.waiting) {
      throw new Problem('unavailable', 'The server is busy with other files. Try again shortly.');
    }
    const task = this.pool.exec('run', [url, name, input], { on: onProgress }).timeout(timeoutMs);
    const cancel = (): void => void task.cancel();
    signal?.addEventListener('abort', cancel);
    try {
      return rethrown((await task) as TaskResult<Result<Tasks[Name]>>);
    } catch (error) {
      throw signal?.aborted ? calledOff() : this.explain(error, timeoutMs);
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.idle.refresh();
    }
  }

  async onApplicationShutdown(): Promise<void> {
    clearTimeout(this.idle);
    // Without a time limit, the pool would wait for ever for a process that has died already.
    await this.pool.terminate(true, 10 * GRACE_MS).catch(() => {});
  }

  private explain(error: unknown, timeoutMs: number): unknown {
    if (error instanceof workerpool.Promise.TimeoutError) {
      return tooMuch(`${timeoutMs / 60_000} minutes`);
    }
    if (!(error instanceof workerpool.TerminateError)) return error;
    this.logger.warn(error.message);
    // V8 aborts a process whose heap is full.
    if (error.message.includes('SIGABRT')) return tooMuch(`${ANALYSIS_LIMITS.heapMb} MB of memory`);
    return new Problem('unavailable', 'The work was interrupted. Try again.');
  }
}

const calledOff = (): Problem => new Problem('unavailable', 'The work was called off.');

const tooMuch = (limit: string): Problem =>
  new Problem('too_large', `This needs more than ${limit}. Try fewer samples, items or runs.`);
