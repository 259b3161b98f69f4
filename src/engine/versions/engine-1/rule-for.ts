import type { PriceRule } from '../../demand/demand.js';
import { postedRule, type PostedRule } from '../../demand/posted-rule.js';
import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Situation } from '../../market/situation.js';

export type RuleFor = (situation: Situation) => PostedRule;

/** The rules of a welfare plan, for values `scale` times those it was made for. Reserves stay. */
export function rescaled(catalogue: Catalogue, ruleFor: RuleFor, scale: number): RuleFor {
  if (scale === 1) return ruleFor;
  return (situation) => {
    const rule = ruleFor(situation);
    const cost: PriceRule = (bundle) => {
      const reserve = reserveOf(catalogue, bundle);
      return reserve + scale * (rule.cost(bundle) - reserve);
    };
    return { ...rule, ...postedRule(catalogue, situation.remaining, cost, rule.addsUp) };
  };
}
