import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Histogram } from 'prom-client';
import type { Bundle } from '../../../engine/market/bundle.js';
import type { Situation } from '../../../engine/market/situation.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { Listing } from '../../../engine/pricing/menu.js';
import type { Seed } from '../../../engine/random.js';
import { rethrown, type TaskResult } from '../../../workers/task-result.js';
import { TaskTimeout, ThreadPool } from '../../../workers/thread-pool.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { MetricsService } from '../../platform/metrics/metrics.service.js';
import { Settings } from '../../platform/settings/settings.js';
import type { Deal, Inspection, PricedTurn, Run } from './pricing-tasks.js';
import type { Call, Tasks } from './pricing.worker.js';
import { ThreadRouter } from './thread-router.js';

export const PRICING_LIMITS = { timeoutMs: 120_000, heapMb: 3072, tries: 3 } as const;

const RETRY_DELAY_MS = 200;
const USUAL_THREADS = Math.max(1, availableParallelism() - 1);
const SPARE_THREADS = 7;

interface Market {
  id: string;
  seed: Seed;
  engine: string;
  /** A market that is stored has a catalogue, and one that is not stored yet has its text. */
  catalogue?: { decimals: number };
  text?: string;
}

/** Prices live auctions in worker threads. */
@Injectable()
export class PricingService implements OnApplicationShutdown {
  private readonly seconds: Histogram<'task'>;
  private readonly stopping = new AbortController();
  private readonly router = new ThreadRouter<ThreadPool>({
    usual: USUAL_THREADS,
    most: USUAL_THREADS + SPARE_THREADS,
    patienceMs: 1000,
    createThread: () =>
      new ThreadPool(fileURLToPath(new URL('./pricing.worker.js', import.meta.url)), 1, {
        resourceLimits: { maxOldGenerationSizeMb: PRICING_LIMITS.heapMb },
      }),
  });

  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    metrics: MetricsService,
  ) {
    const help = 'Time in pricing threads. The task "list" prices ahead; a queue waits for "run".';
    this.seconds = metrics.histogram('sibyl_pricing_duration_seconds', help, ['task']);
  }

  /** Refuses a market that could not be priced, and leaves one that can ready in its thread. */
  inspect(market: Market & { text: string }): Promise<Inspection> {
    return this.call(market, 'inspect', undefined);
  }

  /** For a menu that nobody waits for yet, so it is tried only once. */
  list(market: Market, situation: Situation): Promise<Listing> {
    return this.call(market, 'list', situation);
  }

  run(market: Market, run: Run): Promise<PricedTurn[]> {
    return this.retried(() => this.call(market, 'run', run));
  }

  quote(market: Market, situation: Situation, bundle: Bundle): Promise<number | null> {
    return this.retried(() => this.call(market, 'quote', { situation, bundle }));
  }

  itemPrices(market: Market, situation: Situation, items: number[]): Promise<(number | null)[]> {
    return this.retried(() => this.call(market, 'itemPrices', { situation, items }));
  }

  deal(market: Market, deal: Deal): Promise<ValuationSpec[]> {
    return this.retried(() => this.call(market, 'deal', deal));
  }

  async marketText(id: string): Promise<string> {
    const row = await this.prisma.auctionMarket.findUnique({
      where: { id },
      select: { text: true },
    });
    if (!row) throw new Problem('not_found', 'There is no such market.');
    return row.text;
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.router.threads.map((thread) => thread.close()));
  }

  private async retried<T>(work: () => Promise<T>): Promise<T> {
    for (let tried = 1; ; tried++) {
      try {
        return await work();
      } catch (error) {
        if (tried === PRICING_LIMITS.tries || this.stopping.signal.aborted) throw error;
        await sleep(RETRY_DELAY_MS * tried);
      }
    }
  }

  private call<Name extends keyof Tasks>(
    { id: marketId, seed, engine, catalogue, text }: Market,
    task: Name,
    input: Parameters<Tasks[Name]>[1],
  ): Promise<ReturnType<Tasks[Name]>> {
    return this.router.run({ marketId, isGuess: task === 'list' }, async (thread) => {
      const call = { marketId, task, input };
      let result = text === undefined ? await this.send(thread, call) : null;
      while (!result) {
        const { policyModules } = this.settings;
        const source = {
          text: text ?? (await this.marketText(marketId)),
          seed,
          engine,
          decimals: catalogue?.decimals,
          policyModules,
        };
        result = await this.send(thread, { ...call, source });
      }
      return rethrown(result) as ReturnType<Tasks[Name]>;
    });
  }

  /** Past the time limit the thread is ended, and the next task starts another. */
  private async send(thread: ThreadPool, call: Call): Promise<TaskResult<unknown> | null> {
    if (this.stopping.signal.aborted) throw new Problem('unavailable', 'This server is stopping.');
    const stopClock = this.seconds.startTimer({ task: call.task });
    try {
      return await thread.run('run', call, PRICING_LIMITS.timeoutMs);
    } catch (error) {
      throw explain(error);
    } finally {
      stopClock();
    }
  }
}

function explain(error: unknown): unknown {
  const { timeoutMs, heapMb } = PRICING_LIMITS;
  if (error instanceof TaskTimeout) return tooMuch(`${timeoutMs / 1000} seconds`);
  const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isOutOfMemory ? tooMuch(`${heapMb} MB of memory`) : error;
}

const tooMuch = (limit: string): Problem =>
  new Problem('too_large', `This market needs more than ${limit} to price. Try fewer samples.`);
