/** Runs in an analysis process, as a market may hold a million samples. */
import { correctedSpecs } from '../../../engine/learning/corrected-specs.js';
import type { Correction } from '../../../engine/market/correction.js';
import { expandGraph } from '../../../engine/market/graph.js';
import { createMarket } from '../../../engine/market/market.js';
import { parseMarketSpec } from '../../../engine/market/schema.js';
import type { MarketSpec, ValuationSpec } from '../../../engine/market/spec.js';
import { restocked, roomUnder, type Remaining } from '../../../engine/market/stock.js';
import { GUARANTEES } from '../../../engine/policies/guarantees/guarantees.js';

export interface Leftovers {
  marketText: string;
  remaining: Remaining;
  supply?: Remaining;
  correction?: Correction;
  /** How many of each segment are invited again. */
  invited: number[];
}

const SUFFIX = ': what is left';
const MAX_NAME_LENGTH = 200;

/** The market of what an auction left, with the samples as it corrected them. */
export function marketOfLeftovers(left: Leftovers): MarketSpec {
  const { remaining, correction, invited } = left;
  const given: unknown = JSON.parse(left.marketText);
  const market = restocked(createMarket(given), left.supply);
  // The seed has been published, and a fixed order was for the first sale's bidders.
  const { seed, order, ...spec } = expandGraph(parseMarketSpec(given));
  const specOf = new Map(spec.items?.map((item) => [item.id, item]));
  const hasInvited = invited.some((count) => count > 0);
  return {
    ...spec,
    // A guarantee is for the market that it was chosen for, and may refuse any other.
    policy: GUARANTEES.some(({ kind }) => kind === spec.policy?.kind) ? undefined : spec.policy,
    name: market.name.replace(SUFFIX, '').slice(0, MAX_NAME_LENGTH - SUFFIX.length) + SUFFIX,
    items: market.items.map(({ id }, at) => ({ ...specOf.get(id), id, stock: remaining[at] })),
    limits: spec.limits?.map((limit, at) => ({
      ...limit,
      max: roomUnder(market, remaining, market.limits[at]),
    })),
    segments: spec.segments?.map(({ values, ...segment }, at) => ({
      ...segment,
      count: hasInvited ? invited[at] : segment.count,
      values: correction
        ? correctedSpecs(market, values as ValuationSpec[], correction, at)
        : values,
    })),
  };
}
