import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Remaining } from '../../market/stock.js';
import type { PriceRule } from '../../demand/demand.js';
import { Lottery } from '../../reduction/odds.js';
import type { Rule } from '../policy.js';
import { postedRule, type PostedRule } from '../../demand/posted-rule.js';

/**
 * A bundle's markup over its reserve, less a discount. It is never negative: the reduction moves
 * the odds of a rule that needs a price below the reserve, and the shares would move with them.
 * Rounding to a binary fraction keeps ties exact, so that a forecast settles them as the rule does.
 */
export function discounted(markup: number, discount: number): number {
  return Math.max(0, Math.round((markup - discount) * 1024) / 1024);
}

export function discountedRule(
  catalogue: Catalogue,
  remaining: Remaining,
  markupOf: PriceRule,
  discount: number,
): PostedRule {
  return postedRule(
    catalogue,
    remaining,
    (bundle) => reserveOf(catalogue, bundle) + discounted(markupOf(bundle), discount),
  );
}

/** Follows one of the rules, picked in proportion to its weight. */
export function mixRules(parts: readonly { rule: PostedRule; weight: number }[]): Rule {
  const used = parts.filter(({ weight }) => weight > 0);
  const total = used.reduce((sum, { weight }) => sum + weight, 0);
  return {
    decide: (valuation) =>
      new Lottery(
        used.map(({ rule, weight }) => ({
          outcome: rule.decide(valuation),
          chance: weight / total,
        })),
      ),
    cost: (bundle) => Math.max(...used.map(({ rule }) => rule.cost(bundle))),
  };
}
