import { InputError } from '../../../engine/errors.js';
import { listIds } from '../../../engine/market/catalogue.js';
import { decimalsOf } from '../../../engine/market/money.js';
import type { AmountSpec, MarketSpec, ValuationSpec } from '../../../engine/market/spec.js';
import { roundedTo } from '../../../formats/samples/values/amounts.js';

export interface StoredSamples {
  name: string;
  /** A JSON list of valuations. */
  samples: string;
  items: string[];
  decimals: number;
  /** Written in the market itself, so that an item it does not sell is a mistake. */
  isInline?: boolean;
}

/** A market and the sample sets that it names, in a form that is cheap to send to another process. */
export interface StoredMarket {
  spec: MarketSpec;
  /** For each segment that names a sample set. */
  sets: (StoredSamples | undefined)[];
}

/** The market with its samples inline. A set may know items that this market does not sell. */
export function assemble({ spec, sets }: StoredMarket): { spec: MarketSpec; warnings: string[] } {
  const sold = spec.items && new Set(spec.items.map(({ id }) => id));
  const decimals = decimalsOf(spec);
  const warnings = new Set<string>();
  const segments = spec.segments?.map((segment, at) => {
    const set = sets[at];
    if (!set) return segment;
    let values: ValuationSpec[] = JSON.parse(set.samples);
    if (set.isInline) return { ...segment, values };
    const place = `segments[${at}].values`;
    if (set.decimals > decimals && 'round' in segment.values && segment.values.round) {
      values = values.map((valuation) => rounded(valuation, decimals));
    } else if (set.decimals > decimals) {
      const reason = `"${set.name}" has amounts with ${set.decimals} decimals and the market has ${decimals}; raise "decimals"`;
      throw new InputError(place, reason);
    }
    const unsold = set.items.filter((id) => sold?.has(id) === false);
    if (!sold || unsold.length === 0) return { ...segment, values };
    if (unsold.length === set.items.length) {
      const reason = `"${set.name}" values none of the market's items, only ${listIds(unsold)}`;
      throw new InputError(place, reason);
    }
    warnings.add(`"${set.name}" also values ${listIds(unsold)}, which this market does not sell.`);
    return { ...segment, values: values.map((valuation) => restricted(valuation, sold)) };
  });
  return { spec: { ...spec, segments }, warnings: [...warnings] };
}

/** Random amounts stay as they are, since each draw is rounded. */
function rounded(valuation: ValuationSpec, decimals: number): ValuationSpec {
  const { bids, additive, unitDemand, xos, budget } = valuation;
  const round = (amount: AmountSpec): AmountSpec =>
    typeof amount === 'object' ? amount : roundedTo(Number(amount), decimals);
  const each = (amounts: Record<string, AmountSpec>): Record<string, AmountSpec> =>
    Object.fromEntries(Object.entries(amounts).map(([id, amount]) => [id, round(amount)]));
  return {
    ...valuation,
    ...(bids && { bids: bids.map(({ items, value }) => ({ items, value: round(value) })) }),
    ...(additive && { additive: each(additive) }),
    ...(unitDemand && { unitDemand: each(unitDemand) }),
    ...(xos && { xos: xos.map(each) }),
    ...(budget !== undefined && { budget: round(budget) }),
  };
}

/** Gives every bundle of `sold` items the value that it had. */
function restricted(valuation: ValuationSpec, sold: Set<string>): ValuationSpec {
  const { bids, additive, unitDemand, xos, ...rest } = valuation;
  const keep = (amounts: Record<string, AmountSpec>): Record<string, AmountSpec> =>
    Object.fromEntries(Object.entries(amounts).filter(([id]) => sold.has(id)));
  return {
    ...(bids && { bids: bids.filter(({ items }) => items.every((id) => sold.has(id))) }),
    ...(additive && { additive: keep(additive) }),
    ...(unitDemand && { unitDemand: keep(unitDemand) }),
    ...(xos && { xos: xos.map(keep) }),
    ...rest,
  };
}
