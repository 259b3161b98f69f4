import type { Schedule } from '../../demand/tariff.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import { resourcesOf } from '../../optimum/packing.js';
import type { Random } from '../../random.js';
import { roomOf } from '../inputs/resource-prices.js';
import { valued } from '../inputs/valued-samples.js';
import { Planner } from './planner.js';

/** Rounds that every way of planning gets after its first, and that the best then gets as well. */
const [TRIAL_ROUNDS, FURTHER_ROUNDS] = [1, 3];
/** A later way of planning must lead by this share, which is about what the trials can tell. */
const CLEAR_LEAD = 0.001;

/**
 * No one way of taking resources apart suits every market, so those that may are tried on the same
 * sales. Each resource claims a bundle's whole lead, which suits loose links. Or they share it,
 * which suits complements. Or the stock as a whole is one more resource, which suits substitutes.
 */
export function bestPlanner(
  catalogue: Catalogue,
  samples: readonly Samples[],
  stream: () => Random,
): Planner {
  const plain = new Planner(catalogue, samples, stream(), { sharing: 0 });
  if (!plain.isLinked) return plain;
  const tables = samples.map((set) => valued(catalogue, set));
  const hasComplements =
    catalogue.limits.length > 0 ||
    tables.some(({ bundles }) => bundles.some((bundle) => bundle[0] !== bundle.at(-1)));
  const hasSubstitutes = tables.some(
    ({ hasLong, rowStart }) =>
      hasLong || rowStart.some((start, row) => rowStart[row + 1] > start + 1),
  );
  const planners = [plain];
  if (hasComplements)
    planners.push(new Planner(catalogue, samples, stream(), { sharing: 0.5, startsFull: true }));
  if (hasSubstitutes && catalogue.items.length > 1) {
    planners.push(new Planner(pooled(catalogue), samples, stream(), { sharing: 0.2 }));
  }
  for (const planner of planners)
    for (let round = 0; round < TRIAL_ROUNDS; round++) planner.improve();
  const chosen = planners.reduce((a, b) =>
    b.best.welfare > a.best.welfare * (1 + CLEAR_LEAD) ? b : a,
  );
  for (let round = 0; round < FURTHER_ROUNDS; round++) chosen.improve();
  return chosen;
}

/** With a last limit that all the units fall under, and that never binds. */
function pooled(catalogue: Catalogue): Catalogue {
  const { items, limits } = catalogue;
  const max = items.reduce((sum, { stock }) => sum + stock, 0);
  return { ...catalogue, limits: [...limits, { items: [...items.keys()], max }] };
}

/** What later bidders lose by the sale of each bundle. */
export function tableCosts(
  market: Catalogue,
  { catalogue, best: { plan } }: Planner,
): (situation: Situation) => Schedule {
  const { needsOf } = resourcesOf(catalogue);
  return ({ remaining, toCome }) => {
    const room = roomOf(catalogue, remaining);
    const values = plan.valuesFor(room, toCome);
    const cost = (resource: number, units: number): number =>
      values.cost(resource, room[resource], units);
    if (market.limits.length > 0) {
      return (bundle) => needsOf(bundle).reduce((sum, need) => sum + cost(...need), 0);
    }
    const pool = market.items.length;
    return { units: cost, size: (count) => (pool < room.length ? cost(pool, count) : 0) };
  };
}
