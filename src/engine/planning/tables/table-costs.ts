import { ruleOf, type Schedule, type Tariff } from '../../demand/tariff.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import { resourcesOf } from '../../optimum/packing.js';
import type { Random } from '../../random.js';
import { roomOf } from '../inputs/resource-prices.js';
import { planValues } from './plan-values.js';

export function tableCosts(
  market: Catalogue,
  samples: readonly Samples[],
  stream: () => Random,
): (situation: Situation) => Schedule {
  const pool = { items: [...market.items.keys()], max: market.items.reduce((sum, { stock }) => sum + stock, 0) };
  const isPooled = Boolean(process.env.POOL);
  const catalogue = isPooled ? { ...market, limits: [...market.limits, pool] } : market;
  const { plan } = planValues(catalogue, samples, stream(), Number(process.env.SH ?? 0));
  const { needsOf } = resourcesOf(catalogue);
  return ({ remaining, toCome }) => {
    const room = roomOf(catalogue, remaining);
    const values = plan.valuesFor(room, toCome);
    const cost = (resource: number, units: number): number => Number(process.env.SC??1)*values.cost(resource, room[resource], units);
    if (market.limits.length > 0) return (bundle) => needsOf(bundle).reduce((sum, need) => sum + cost(...need), 0);
    return { units: cost, size: (count) => (isPooled ? cost(room.length - 1, count) : 0) };
  };
}
