import { createMarket } from '../../src/engine/market/market.js';
import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { dice } from '../guarantees/instances.js';

export const pricerFor = (spec: MarketSpec, kind: string) =>
  createPricer(createMarket({ ...spec, policy: { kind } }), { seed: 1 });

export const KINDS = ['bids', 'unitDemand', 'additive', 'xos'] as const;

/** Small enough to follow every way that a sale can go, with reserves, limits and either order. */
export function plannableMarket(seed: number, kind: (typeof KINDS)[number]): MarketSpec {
  const { below, list, some, random } = dice(seed);
  const ids = ['a', 'b', 'c', 'd'].slice(below(2));
  const valuation = (wealth: number): ValuationSpec => {
    const scale = wealth * Math.exp(1.5 * random());
    const amount = (units = 1) => Math.round(scale * (0.3 + random()) * units ** 1.2);
    const clause = () => Object.fromEntries(some(ids).map((id) => [id, amount()]));
    if (kind === 'xos') return { xos: [clause(), clause()] };
    if (kind !== 'bids') return { [kind]: clause() };
    const bundles = list(1 + below(3), () => some(ids, 3));
    return { bids: bundles.map((items) => ({ items, value: amount(items.length) })) };
  };
  const segments = [20, 40].map((wealth, at) => ({
    id: `segment${at}`,
    count: 2 + below(3),
    values: list(20, () => valuation(wealth)),
  }));
  return {
    decimals: 0,
    items: ids.map((id) => ({ id, stock: below(3) ? 1 : 2, reserve: below(3) ? 0 : 15 })),
    limits: below(4) ? [] : [{ items: ids.slice(0, 2), max: 1 }],
    segments,
    order: below(2) ? undefined : segments.flatMap(({ id, count }) => list(count, () => id)),
  };
}

/** One item, and bidders whose values are the midpoints of 1,000 equal parts of 0 to 100. */
export function evenlySpread(count: number, stock = 1): MarketSpec {
  const values = Array.from({ length: 1000 }, (_, at) => ({
    unitDemand: { a: (2 * at + 1) / 20 },
  }));
  return { items: [{ id: 'a', stock }], segments: [{ id: 'all', count, values }] };
}
