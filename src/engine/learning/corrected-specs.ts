import { indexOfId, type Vocabulary } from '../market/catalogue.js';
import { itemFactors, meanOver, type Correction } from '../market/correction.js';
import { itemIdsIn } from '../market/item-ids.js';
import { MAX_AMOUNT } from '../market/money.js';
import type { Amount, AmountSpec, ValuationSpec } from '../market/spec.js';

/** A segment's valuations as they would be written for the next sale. Random amounts stay random. */
export function correctedSpecs(
  { items, decimals }: Vocabulary,
  specs: readonly ValuationSpec[],
  correction: Correction,
  segment: number,
): ValuationSpec[] {
  const factorOf = itemFactors(correction, segment);
  const moved = (amount: AmountSpec, ids: readonly string[]): AmountSpec => {
    const factor = meanOver(
      ids.map((id) => indexOfId(items, id, 'item', 'values')),
      factorOf,
    );
    const unit = 10 ** decimals;
    return mapAmounts(
      amount,
      (part) => Math.min(MAX_AMOUNT, Math.round(Number(part) * unit * factor)) / unit,
    );
  };
  const byItem = (amounts: Record<string, AmountSpec>): Record<string, AmountSpec> =>
    Object.fromEntries(Object.entries(amounts).map(([id, amount]) => [id, moved(amount, [id])]));

  return specs.map((spec) => {
    const { bids, additive, unitDemand, xos, budget } = spec;
    return {
      ...spec,
      ...(bids && { bids: bids.map((bid) => ({ ...bid, value: moved(bid.value, bid.items) })) }),
      ...(additive && { additive: byItem(additive) }),
      ...(unitDemand && { unitDemand: byItem(unitDemand) }),
      ...(xos && { xos: xos.map(byItem) }),
      ...(budget !== undefined && { budget: moved(budget, itemIdsIn(spec)) }),
    };
  });
}

/** Changes each parameter that is an amount of money. */
function mapAmounts(spec: AmountSpec, change: (amount: Amount) => number): AmountSpec {
  if (typeof spec !== 'object') return change(spec);
  if ('uniform' in spec) return { uniform: [change(spec.uniform[0]), change(spec.uniform[1])] };
  if ('normal' in spec)
    return { normal: { mean: change(spec.normal.mean), sd: change(spec.normal.sd) } };
  if ('lognormal' in spec)
    return { lognormal: { ...spec.lognormal, median: change(spec.lognormal.median) } };
  if ('exponential' in spec) return { exponential: change(spec.exponential) };
  if ('pareto' in spec) return { pareto: { ...spec.pareto, min: change(spec.pareto.min) } };
  return { oneOf: spec.oneOf.map((option) => ({ ...option, value: change(option.value) })) };
}
