import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';
import type { CustomPolicy, Items, PolicyBidder } from '../../src/engine/policies/custom/custom.js';
import { createRandom, type Random } from '../../src/engine/random.js';

export const below = (count: number, random: Random) => Math.floor(random() * count);
export const pick = <T>(list: readonly T[], random: Random): T => list[below(list.length, random)];
export const several = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

/** Any of the four kinds, in steps of 10 up to 10 times `levels`, so that ties are common. */
export function randomValuation(ids: string[], levels: number, random: Random): ValuationSpec {
  const amount = () => 10 * below(levels + 1, random);
  const clause = () => Object.fromEntries(ids.map((id) => [id, amount()]));
  const bid = () => ({
    items: several(1 + below(2, random), () => pick(ids, random)),
    value: amount(),
  });
  const kind = pick<ValuationSpec>(
    [
      { bids: several(below(4, random), bid) },
      { unitDemand: clause() },
      { additive: clause() },
      { xos: [clause(), clause()] },
    ],
    random,
  );
  return random() < 0.2 ? { ...kind, budget: amount() } : kind;
}

/** Few enough items, samples and bidders to list every way that a sale can go. */
export function randomMarket(random: Random): MarketSpec & { order: string[] } {
  const ids = ['a', 'b', 'c'].slice(below(3, random));
  const order = several(2 + below(2, random), () => pick(['x', 'y'], random));
  const levels = pick([2, 5, 100], random);
  return {
    decimals: 0,
    items: ids.map((id) => ({ id, stock: 1 + below(2, random) })),
    limits: random() < 0.3 ? [{ items: ids, max: 2 }] : [],
    segments: [...new Set(order)].map((id) => ({
      id,
      count: order.filter((each) => each === id).length,
      values: several(1 + below(4, random), () => ({
        ...randomValuation(ids, levels, random),
        weight: 1 + below(3, random),
      })),
    })),
    order,
    pricing: { stance: pick(['lowest', 'middle', 'highest'], random) },
  };
}

/** Every bundle with up to two units of each item. */
export function bundlesOf(ids: string[]): Items[] {
  return ids.reduce<Items[]>(
    (bundles, id) => bundles.flatMap((rest) => [rest, [...rest, id], [...rest, id, id]]),
    [[]],
  );
}

/** An arbitrary policy: a fixed random lottery for each thing that it may have seen. */
export function randomPolicy(
  seed: number,
  remembers: CustomPolicy['remembers'],
): CustomPolicy<Items[], number> {
  return {
    name: 'arbitrary',
    remembers,
    prepare: ({ items }) => bundlesOf(items.map(({ id }) => id)),
    draw: (random) => random(),
    decide(turn, bidder) {
      const identify = (each: PolicyBidder) => turn.plan.map((items) => each.value(items)).join();
      const seen = [
        [turn.segment, turn.served, turn.remaining, turn.coins, identify(bidder)],
        remembers && turn.sales,
        remembers === 'values' && turn.pastBidders.map(identify),
      ];
      const random = createRandom(seed, JSON.stringify(seen));
      const allowed = turn.plan.filter((items) => items.length < 3 && turn.allows(items));
      return pick([[1], [0.5, 0.5], [0.3]], random).map((chance) => ({
        items: pick(allowed, random),
        chance,
      }));
    },
    cost: seed % 2 ? (_, items) => (seed % 7) * items.length : undefined,
  };
}
