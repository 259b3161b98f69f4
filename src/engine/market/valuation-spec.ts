import { idsOf } from './bundle.js';
import type { Vocabulary } from './catalogue.js';
import { formatAmount } from './money.js';
import type { ValuationSpec } from './spec.js';
import type { Clause, Valuation } from './valuation.js';

/** Writes a valuation in its plainest form. `readValuation` gives the same values back. */
export function specOf(vocabulary: Vocabulary, valuation: Valuation): ValuationSpec {
  const { bids, clauses, budget } = valuation;
  const { items, decimals } = vocabulary;
  const amount = (value: number): string => formatAmount(value, decimals);
  const byItem = (clause: Clause): Record<string, string> =>
    Object.fromEntries(clause.items.map((item, at) => [items[item].id, amount(clause.values[at])]));

  if (clauses.length > 0) {
    const sums = clauses.map(byItem);
    return {
      ...(sums.length === 1 ? { additive: sums[0] } : { xos: sums }),
      ...(budget < Infinity && { budget: amount(budget) }),
    };
  }
  return {
    bids: bids.map(({ bundle, value }) => ({
      items: idsOf(vocabulary, bundle),
      value: amount(Math.min(value, budget)),
    })),
  };
}
