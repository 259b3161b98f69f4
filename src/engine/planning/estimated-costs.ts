import { LRUCache } from 'lru-cache';
import { ruleOf, type Schedule } from '../demand/tariff.js';
import { reserveOf } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import type { Situation } from '../market/situation.js';
import type { Random } from '../random.js';
import { sampledFutures, type FutureDraws } from './futures/sampled-futures.js';
import { hasIndependentItems } from './inputs/market-links.js';
import { valued } from './inputs/valued-samples.js';
import { blockPremiums } from './tables/block-premiums.js';
import { largeBuyers } from './tables/large-buyers.js';
import type { Planner } from './tables/planner.js';
import { bestPlanner, tableCosts } from './tables/table-costs.js';

/** What later bidders lose by the sale of each bundle in stock. It leaves out the reserves. */
export interface Costs {
  lost: Schedule;
  /** About how many numbers it keeps in memory, where they are many. */
  footprint?: number;
}

export type CostsFor = (situation: Situation) => Costs;

type Stream = (...labels: (string | number)[]) => Random;

/** The bids to pack in a turn, over all its futures. */
const BUDGET_BIDS = 6_000;
const [LEAST_FUTURES, MOST_FUTURES] = [48, 128];
/** Tables price the last units of stock that opens deeper than this as well as futures do. */
const MOST_DEPTH = 5;
/** Counts of bidders above this are planned to within a fifth, so that turns share their futures. */
const EXACT_COUNTS = 6;
const CACHED_NUMBERS = 6_000_000;

/** Packs sampled futures while a few bundles would take the stock, and else looks up tables. */
export function estimatedCosts(
  catalogue: Catalogue,
  samples: readonly Samples[],
  stream: Stream,
): CostsFor {
  const large = largeBuyers(catalogue, samples);
  const packed = packedCosts(catalogue, large.ordinary, stream);
  const planner = once((): Planner =>
    bestPlanner(catalogue, large.ordinary, () => stream('trials')),
  );
  const tables = once(() => tableCosts(catalogue, planner()));
  const premiums = once(() => blockPremiums(large, planner()));
  return (situation) => {
    const costs = packed(situation) ?? { lost: tables()(situation) };
    const premium = large.bids.length > 0 && premiums()(situation);
    if (!premium) return costs;
    const lost = ruleOf(costs.lost);
    return { ...costs, lost: (bundle) => lost(bundle) + premium(bundle) };
  };
}

function packedCosts(
  catalogue: Catalogue,
  samples: readonly Samples[],
  stream: Stream,
): (situation: Situation) => Costs | null {
  const { items } = catalogue;
  const depth = items.reduce((sum, { stock }) => sum + stock, 0) / items.length;
  const isUnfit =
    depth > MOST_DEPTH ||
    hasIndependentItems(catalogue, samples) ||
    samples.some((set) => valued(catalogue, set).hasLong);
  if (isUnfit) return () => null;
  const futures = sampledFutures(catalogue, samples);
  // Every turn has the same draws, so a price moves because the sale has, and not by chance.
  const draws: FutureDraws = {
    count: (bids) => Math.max(LEAST_FUTURES, Math.min(MOST_FUTURES, BUDGET_BIDS / bids)),
    streamOf: (future, segment) => stream('futures', future, segment),
  };
  const known = new LRUCache<string, Costs>({ maxSize: CACHED_NUMBERS });
  return (situation) => {
    const toCome = situation.toCome.map(roughly);
    const key = `${situation.remaining.join()}|${toCome.join()}`;
    if (known.has(key)) return known.get(key)!;
    const plan = futures({ ...situation, toCome }, draws);
    if (!plan) return null;
    const { cost, footprint } = plan;
    const costs: Costs = {
      lost: (bundle) => cost(bundle) - reserveOf(catalogue, bundle),
      footprint,
    };
    known.set(key, costs, { size: footprint + 1 });
    return costs;
  };
}

/** The middle of the count's stretch, where each stretch is a third longer than all before it. */
function roughly(count: number): number {
  if (count <= EXACT_COUNTS) return count;
  let [low, high] = [0, EXACT_COUNTS];
  while (high < count) [low, high] = [high + 1, Math.ceil((4 * (high + 1)) / 3)];
  return Math.round((low + high) / 2);
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
