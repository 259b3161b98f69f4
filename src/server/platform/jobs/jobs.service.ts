import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import * as graphile from 'graphile-worker';
import type pg from 'pg';
import { createPool } from '../database/connection/pool.js';
import { jobSchemaOf, schemaIn } from '../database/connection/session.js';
import { PrismaService, type Transaction } from '../database/prisma.service.js';
import { Settings } from '../settings/settings.js';
import { keepLooking, OWN_POLL_MS } from './keep-looking.js';
import { Postponed, postpone } from './postponed.js';
import { rescueJobs } from './rescue-jobs.js';

const CONCURRENCY = 12;
const POOL_SIZE = 5;
const RESTART_DELAY_MS = 1000;
const STOP_MS = 3000;

export interface JobContext {
  /** Aborts when the server stops. Throw then, and the job runs again elsewhere. */
  signal: AbortSignal;
  /** From 1. */
  attempt: number;
  maxAttempts: number;
}

export interface JobOptions {
  /** Queues the job only if this transaction commits. */
  tx?: Transaction;
  runAt?: Date;
  /** Replaces a waiting job with the same key. */
  key?: string;
  /** Jobs in one queue run one at a time, over all servers. */
  queue?: string;
  /** A job that throws is tried again after e^attempt seconds, 25 times unless given. */
  maxAttempts?: number;
}

/** Background work, kept in Postgres by graphile-worker. A job runs at least once, on any server. */
@Injectable()
export class JobsService implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Jobs');
  private readonly tasks: graphile.TaskList = {};
  private readonly stopping = new AbortController();
  private running?: Promise<void>;

  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
  ) {}

  /** Call this from `onModuleInit`. */
  register<Payload>(
    name: string,
    handle: (payload: Payload, context: JobContext) => Promise<unknown>,
  ): void {
    this.tasks[name] = async (payload, { job, abortSignal }) => {
      const context = { signal: abortSignal, attempt: job.attempts, maxAttempts: job.max_attempts };
      await handle(payload as Payload, context).catch(async (error: unknown) => {
        if (error instanceof Postponed) await postpone(this.prisma.pool, job.id, error);
        throw error;
      });
    };
  }

  async enqueue(name: string, payload: object, options: JobOptions = {}): Promise<void> {
    const { tx = this.prisma, runAt, key, queue, maxAttempts } = options;
    await tx.$executeRaw`
      SELECT add_job(
        ${name}, ${JSON.stringify(payload)}::json,
        run_at => ${runAt?.toISOString() ?? null}::timestamptz,
        job_key => ${key ?? null}::text,
        queue_name => ${queue ?? null}::text,
        max_attempts => ${maxAttempts ?? null}::int)`;
  }

  onApplicationBootstrap(): void {
    this.running = this.keepRunning();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  /** A runner may not outlive an outage, so another then takes its place. */
  private async keepRunning(): Promise<void> {
    const pool = createPool(this.settings.databaseUrl, POOL_SIZE, 'sibyl jobs');
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.runUntilStopped(pool).catch((error: Error) => this.logger.warn(error.message));
      await sleep(RESTART_DELAY_MS, undefined, { signal }).catch(() => {});
    }
    await pool.end();
  }

  private async runUntilStopped(pool: pg.Pool): Promise<void> {
    const [ended, retired] = [new AbortController(), new AbortController()];
    const signal = AbortSignal.any([ended.signal, retired.signal, this.stopping.signal]);
    const events: graphile.WorkerEvents = new EventEmitter();
    events.on('pool:fatalError', () => retired.abort());
    // A runner whose first look for jobs fails keeps that failure, and gives it at every later look.
    let hasLooked = false;
    events.once('worker:getJob:empty', () => (hasLooked = true));
    events.once('job:start', () => (hasLooked = true));
    events.on('worker:getJob:error', () => hasLooked || retired.abort());
    const running = new Set<string>();
    events.on('job:start', ({ job }) => running.add(job.id));
    events.on('job:complete', ({ job }) => running.delete(job.id));
    events.on('pool:create', ({ workerPool }) => {
      const retire = (): void => retired.abort();
      const tasks = Object.keys(this.tasks);
      void rescueJobs(pool, { id: workerPool.id, tasks, running, retire }, ended.signal);
      keepLooking(workerPool, events, ended.signal);
    });
    try {
      const runner = await graphile.run({
        pgPool: pool,
        taskList: this.tasks,
        parsedCronItems: [],
        concurrency: CONCURRENCY,
        schema: jobSchemaOf(schemaIn(this.settings.databaseUrl)),
        pollInterval: OWN_POLL_MS,
        noHandleSignals: true,
        gracefulShutdownAbortTimeout: 0,
        events,
        // Unbatched, a failure to store a job's end is an unhandled rejection, which ends the process.
        preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
        logger: new graphile.Logger(() => (level, message) => {
          if (level === 'error') this.logger.warn(message);
        }),
      });
      const aborted = signal.aborted ? Promise.resolve() : once(signal, 'abort');
      // A runner that has failed to store a job's end may never finish stopping.
      const stopped = aborted.then(() =>
        Promise.race([runner.stop().catch(() => {}), sleep(STOP_MS, undefined, { ref: false })]),
      );
      await Promise.race([runner.promise, stopped]);
    } finally {
      ended.abort();
    }
  }
}
