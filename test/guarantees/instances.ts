import type {
  AmountSpec,
  MarketSpec,
  PolicySpec,
  ValuationSpec,
} from '../../src/engine/market/spec.js';
import { createRandom, shuffled } from '../../src/engine/random.js';

/** Seeded makers of the parts of a small market. */
export function dice(seed: number) {
  const random = createRandom('instance', seed);
  const below = (count: number) => Math.floor(random() * count);
  const list = <T>(length: number, make: (at: number) => T) =>
    Array.from({ length }, (_, at) => make(at));
  const some = <T>(all: T[], most = all.length) => shuffled(all, random).slice(0, 1 + below(most));
  /** Round numbers that tie, and now and then a large one. */
  const value = () => (below(5) ? below(12) : 20 + below(200));
  /** Weights differ by up to 27 times, so that some valuations are rare. */
  const mixture = (size: number, make: () => ValuationSpec) =>
    list(size, () => ({ ...make(), weight: 3 ** below(4) }));
  const amounts = (ids: string[]) => Object.fromEntries(some(ids).map((id) => [id, value()]));
  return { random, below, list, some, value, mixture, amounts };
}

/** A segment of one for each bidder, in this order. */
export function inOrder(bidders: ValuationSpec[][]): Pick<MarketSpec, 'segments' | 'order'> {
  const segments = bidders.map((values, at) => ({ id: `bidder${at}`, count: 1, values }));
  return { segments, order: segments.map(({ id }) => id) };
}

export function bid(items: string[], value: AmountSpec, weight = 1): ValuationSpec {
  return { bids: [{ items, value }], weight };
}

/** A bidder who wants these items with the given chance, and nothing otherwise. */
export function sometimes(chance: number, items: string[], value: number): ValuationSpec[] {
  return [bid(items, value, chance), { bids: [], weight: 1 - chance }];
}

/** Worth 1 for sure, then 100 one time in 100. The prophet gets 1.99 and no online rule over 1. */
export function hardInstance(policy: PolicySpec): MarketSpec {
  return { decimals: 0, ...inOrder([[bid(['a'], 1)], sometimes(0.01, ['a'], 100)]), policy };
}

/** One item, and bidders whose values are spread evenly over 0 to 100. */
export function uniformBidders(count: number, stock: number, policy: PolicySpec): MarketSpec {
  const values = Array.from({ length: 1000 }, (_, at) => bid(['a'], (2 * at + 1) / 20));
  return { items: [{ id: 'a', stock }], segments: [{ id: 'all', count, values }], policy };
}

export function randomOneItem(seed: number, stock: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture } = dice(seed);
  const bidders = list(2 + stock + below(2), () =>
    mixture(2 + below(2), () => bid(['a'], value())),
  );
  const items = [{ id: 'a', stock, reserve: below(2) * below(4) }];
  return { decimals: 0, items, ...inOrder(bidders), policy };
}

const ITEMS = ['a', 'b', 'c'];

/** Additive, unit-demand and XOS bidders, with budgets, reserves and at most `stock` of an item. */
export function randomXos(seed: number, stock: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture, amounts } = dice(seed);
  const kinds = [
    () => ({ additive: amounts(ITEMS) }),
    () => ({ additive: amounts(ITEMS), budget: value() }),
    () => ({ unitDemand: amounts(ITEMS) }),
    () => ({ xos: list(2, () => amounts(ITEMS)) }),
  ];
  const items = ITEMS.map((id) => ({ id, stock: 1 + below(stock), reserve: below(2) * below(4) }));
  const bidders = list(3, () => mixture(3, () => kinds[below(4)]()));
  return { decimals: 0, items, ...inOrder(bidders), policy };
}

/** Bids on up to `units` units, which may be of one item. */
export function randomBundles(seed: number, units: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture } = dice(seed);
  const bundle = () => list(1 + below(units), () => ITEMS[below(3)]);
  const bids = () => ({ bids: list(1 + below(2), () => ({ items: bundle(), value: value() })) });
  const items = ITEMS.map((id) => ({ id, stock: 1 + below(2), reserve: below(2) * below(3) }));
  return { decimals: 0, items, ...inOrder(list(4, () => mixture(3, bids))), policy };
}

/** A bid on each number of units of one item, from what each further unit adds. */
export function unitByUnit(item: string, adds: number[]): ValuationSpec {
  let value = 0;
  return {
    bids: adds.map((more, at) => ({ items: Array(at + 1).fill(item), value: (value += more) })),
  };
}

/** XOS values written as a bid on every bundle: the best of plans in which further units add less. */
export function randomXosBids(seed: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture } = dice(seed);
  const items = ITEMS.map((id, at) => ({
    id,
    stock: 1 + below(3 - at),
    reserve: below(2) * below(4),
  }));
  const everyCount = items.reduce<number[][]>(
    (all, { stock }) => all.flatMap((counts) => list(stock + 1, (units) => [...counts, units])),
    [[]],
  );
  const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);
  const valuation = (): ValuationSpec => {
    const plan = () => items.map(({ stock }) => list(stock, value).sort((a, b) => b - a));
    const plans = list(1 + below(3), plan);
    const bids = everyCount.slice(1).map((counts) => ({
      items: counts.flatMap((units, at) => list(units, () => ITEMS[at])),
      value: Math.max(
        ...plans.map((adds) => sum(counts.flatMap((units, at) => adds[at].slice(0, units)))),
      ),
    }));
    return below(4) ? { bids } : { bids, budget: value() };
  };
  return { decimals: 0, items, ...inOrder(list(3, () => mixture(2, valuation))), policy };
}

/** Values that are subadditive and not XOS: any item is worth as much as any two, and all double. */
export function randomSubadditive(seed: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture, amounts } = dice(seed);
  const cover = (unit: number) => ({
    bids: [...ITEMS.map((id) => ({ items: [id], value: unit })), { items: ITEMS, value: 2 * unit }],
  });
  const valuation = () => (below(3) ? cover(value()) : { additive: amounts(ITEMS) });
  const items = ITEMS.map((id) => ({ id, reserve: below(2) }));
  return { decimals: 0, items, ...inOrder(list(3, () => mixture(2, valuation))), policy };
}

/** Bidders who want one item each, under a limit within a limit. */
export function randomNested(seed: number, policy: PolicySpec): MarketSpec {
  const { below, list, value, mixture } = dice(seed);
  const wish = () => bid([ITEMS[below(3)]], value());
  const segments = list(3, (at) => ({ id: `s${at}`, count: at ? 1 : 2, values: mixture(3, wish) }));
  return {
    decimals: 0,
    items: ITEMS.map((id) => ({ id, stock: 1 + below(2), reserve: below(2) * below(3) })),
    limits: [
      { items: ['a', 'b'], max: 1 + below(2) },
      { items: ITEMS, max: 2 + below(2) },
    ],
    segments,
    order: seed % 2 ? ['s0', 's1', 's2', 's0'] : undefined,
    policy,
  };
}

/** The same limits, and a segment for each item, in random order. */
export function randomElements(seed: number, policy: PolicySpec): MarketSpec {
  const { list, value, mixture } = dice(seed);
  const segments = list(3, (at) => ({
    id: `s${at}`,
    count: at === seed % 3 ? 2 : 1,
    values: mixture(2, () => bid([ITEMS[at]], value())),
  }));
  return { ...randomNested(seed, policy), segments, order: undefined };
}

/** A graph on five vertices that holds a triangle. A vertex's edges have correlated weights. */
export function randomGraph(seed: number, arrival: 'vertex' | 'edge'): MarketSpec {
  const { random, below, list, value, mixture } = dice(seed);
  const vertices = list(5, (at) => `v${at}`);
  const brought = vertices.map((later, at) =>
    vertices.slice(0, at).flatMap((earlier) => (at < 3 || below(2) ? [[earlier, later]] : [])),
  );
  const arrivals =
    arrival === 'vertex' ? brought : shuffled(brought.flat(), random).map((edge) => [edge]);
  const bidders = arrivals
    .slice(0, 7)
    .map((edges) =>
      mixture(2, () => ({ bids: edges.map((items) => ({ items, value: value() })) })),
    );
  const items = vertices.map((id) => ({ id }));
  return { decimals: 0, items, ...inOrder(bidders), policy: { kind: `${arrival}-matching` } };
}
