import type { WorkerOptions } from 'node:worker_threads';
import workerpool, { type Pool } from 'workerpool';

/** How long a thread that is told to stop may take to end by itself, and to be gone. */
const GRACE_MS = 50;
const CLOSE_TIMEOUT_MS = 1000;
/** After this long with no work the threads end, and their memory goes back to the system. */
const IDLE_MS = 30 * 60_000;

export class TaskTimeout extends Error {}

/** Threads that run one script. One that dies or runs out of time is replaced. */
export class ThreadPool {
  private readonly pool: Pool;
  private readonly idle = setTimeout(() => {
    if (this.pool.stats().activeTasks === 0) void this.endThreads();
  }, IDLE_MS).unref();

  constructor(script: string, threads: number, options: WorkerOptions) {
    this.pool = workerpool.pool(script, {
      workerType: 'thread',
      maxWorkers: threads,
      workerTerminateTimeout: GRACE_MS,
      workerThreadOpts: options,
    });
  }

  /** If the thread crashes, this throws what crashed it. */
  async run<T>(name: string, input: unknown, timeoutMs?: number): Promise<T> {
    try {
      const task = this.pool.exec(name, [input]);
      return (await (timeoutMs ? task.timeout(timeoutMs) : task)) as T;
    } catch (error) {
      if (error instanceof workerpool.Promise.TimeoutError) throw new TaskTimeout();
      if (!(error instanceof workerpool.TerminateError)) throw error;
      // The pool learns of a thread that died while idle only by giving it a task, which never ran.
      if (error.message === 'Worker is terminated') return await this.run(name, input, timeoutMs);
      throw error.cause ?? new Error('the thread ended by itself');
    } finally {
      this.idle.refresh();
    }
  }

  /** Stops the threads at once, and fails the tasks that they have. */
  async close(): Promise<void> {
    clearTimeout(this.idle);
    await this.endThreads();
  }

  /** The pool would wait for ever for a thread that has died already. */
  private async endThreads(): Promise<void> {
    await this.pool.terminate(true, CLOSE_TIMEOUT_MS).catch(() => {});
  }
}
