import { z } from 'zod';
import { postedRule, type PostedRule } from '../../demand/posted-rule.js';
import type { Situation } from '../../market/situation.js';
import { BackwardInduction, SaleModel } from '../../planning/exact/backward-induction.js';
import { EXACT_LIMITS } from '../../planning/inputs/size-limits.js';
import { definePolicy, unfit, type Setting } from '../policy.js';
import { rescaled, type RuleFor } from './rule-for.js';

export const optimal = definePolicy({
  kind: 'optimal',
  title: 'Best welfare, exactly',
  summary: 'Plans for every way that the sale can go. Only small markets can be planned so.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { plan, scale } = setting.shared(exactRules);
    return { ruleFor: rescaled(setting.market, plan, scale) };
  },
});

function exactRules(setting: Setting): RuleFor {
  const exactRule = optimalWithin(setting, EXACT_LIMITS.stepsIfAskedFor);
  const refuse = (): never => {
    throw unfit('optimal', 'it has too many states to plan exactly; use "auto" or "lookahead"');
  };
  return exactRule ? (situation) => exactRule(situation) ?? refuse() : refuse();
}

/**
 * Backward induction, or null if the market's bidders need more than `budgetSteps`. A turn has no
 * rule when so many more bidders wait than were expected that it would take four times that.
 */
export function optimalWithin(
  { market, samples }: Setting,
  budgetSteps: number,
): ((situation: Situation) => PostedRule | null) | null {
  const model = SaleModel.of(market, samples);
  if (!model || model.work(market.segments.map(({ count }) => count)) > budgetSteps) return null;
  const induction = new BackwardInduction(model);
  return (situation) =>
    model.work(situation.toCome) > 4 * budgetSteps
      ? null
      : postedRule(market, situation.remaining, induction.costRule(situation));
}
