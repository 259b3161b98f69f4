import { getHeapStatistics } from 'node:v8';
import { LRUCache } from 'lru-cache';
import workerpool from 'workerpool';
import { createMarket } from '../../../engine/market/market.js';
import { createPricer } from '../../../engine/pricing/pricer.js';
import type { Seed } from '../../../engine/random.js';
import { caught, type TaskResult } from '../../../workers/task-result.js';
import { loadPolicyModules } from '../../../workers/policy-modules.js';
import { sha256 } from '../../../sale/record/chain.js';
import * as tasks from './pricing-tasks.js';

export type Tasks = typeof tasks;

export interface MarketSource {
  text: string;
  /** Used unless the market has a seed of its own. */
  seed: Seed;
  engine: string;
  /** Used unless the text has decimals of its own, which one stored by version 0.1.0 may lack. */
  decimals?: number;
  policyModules: string[];
}

export interface Call {
  marketId: string;
  task: keyof Tasks;
  input: unknown;
  /** Sent only when the thread turns out not to hold the market. */
  source?: MarketSource;
}

const markets = new LRUCache<string, tasks.Prepared>({
  max: 500,
  ttl: 30 * 60_000,
  updateAgeOnGet: true,
});

/** A market grows with its menus, so room is judged by the heap. One that is dropped is sent again. */
function makeRoom(): void {
  markets.purgeStale();
  const heap = getHeapStatistics();
  const isTight = heap.used_heap_size + heap.external_memory > heap.heap_size_limit / 2;
  if (isTight && markets.size > 1) markets.pop();
}

/** Gives null if it needs the market's source. */
async function run(call: Call): Promise<TaskResult<unknown> | null> {
  const { marketId, task, input, source } = call;
  const held = markets.get(marketId);
  makeRoom();
  if (held) return caught(() => tasks[task](held, input as never));
  if (!source) return null;
  return caught(async () => {
    const prepared = await prepare(source);
    markets.set(marketId, prepared);
    return tasks[task](prepared, input as never);
  });
}

async function prepare({
  text,
  seed: drawn,
  engine,
  decimals,
  policyModules,
}: MarketSource): Promise<tasks.Prepared> {
  const market = createMarket({ decimals, ...JSON.parse(text) });
  const seed = market.seed ?? drawn;
  const policies = await loadPolicyModules(policyModules);
  return {
    pricer: await createPricer(market, { engine, seed, policies }),
    seed,
    hash: sha256(text),
  };
}

// Nothing else would give back the memory of an idle thread's markets.
setInterval(() => markets.purgeStale(), 60_000).unref();

workerpool.worker({ run });
