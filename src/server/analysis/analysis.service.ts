import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { Problem } from '../errors/problem.js';
import type { Reply, Tasks } from './analysis.worker.js';

export const ANALYSIS_LIMITS = {
  /** One for a rehearsal, and two for the requests that a seller waits on. */
  threads: 3,
  waiting: 32,
  heapMb: 3072,
  timeoutMs: 180_000,
} as const;

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Runs a seller's heavy work off the event loop, and apart from the pricing of live auctions. */
@Injectable()
export class AnalysisService implements OnApplicationShutdown {
  private readonly pool = new Piscina({
    filename: new URL('./analysis.worker.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: ANALYSIS_LIMITS.threads,
    maxQueue: ANALYSIS_LIMITS.waiting,
    idleTimeout: 120_000,
    // With Atomics an idle thread is blocked, and so holds on to the garbage of its last upload.
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: ANALYSIS_LIMITS.heapMb },
  });

  /** Past the time limit, or when `signal` aborts, the task's thread is ended. */
  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    options: { signal?: AbortSignal; timeoutMs?: number } = {},
  ): Promise<Result<Name>> {
    if (this.pool.queueSize >= ANALYSIS_LIMITS.waiting) {
      throw new Problem('unavailable', 'The server is busy with other files. Try again shortly.');
    }
    const { timeoutMs = ANALYSIS_LIMITS.timeoutMs } = options;
    const timeout = AbortSignal.timeout(timeoutMs);
    const signal = options.signal ? AbortSignal.any([options.signal, timeout]) : timeout;
    const reply: Reply<Result<Name>> = await this.pool
      .run({ name, input }, { signal })
      .catch((error: NodeJS.ErrnoException) => {
        if (timeout.aborted) throw tooMuch(`${timeoutMs / 60_000} minutes`);
        if (signal.aborted) throw new Problem('unavailable', 'The work was called off.');
        if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        throw tooMuch(`${ANALYSIS_LIMITS.heapMb} MB of memory`);
      });
    if ('result' in reply) return reply.result;
    throw new Problem(reply.refusal.code, reply.refusal.detail, reply.refusal.place);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.destroy();
  }
}

const tooMuch = (limit: string): Problem =>
  new Problem('too_large', `This needs more than ${limit}. Try fewer samples, items or runs.`);
