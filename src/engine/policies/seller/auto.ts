import { z } from 'zod';
import { EXACT_LIMITS } from '../../planning/inputs/size-limits.js';
import { definePolicy, type Setting } from '../policy.js';
import { lookaheadRules } from './lookahead.js';
import { optimalWithin } from './optimal.js';
import { rescaled, type RuleFor } from './rule-for.js';

export const auto = definePolicy({
  kind: 'auto',
  title: 'Best welfare',
  summary: 'Gets the items to those who value them most, by the best method that fits the market.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { plan, scale } = setting.shared(bestWelfare);
    return { name: plan.name, ruleFor: rescaled(setting.market, plan.ruleFor, scale) };
  },
});

/** `optimal` where it fits the budget. A crowd far beyond the plan falls back on `lookahead`. */
export function bestWelfare(setting: Setting): { name: string; ruleFor: RuleFor } {
  const exact = optimalWithin(setting, EXACT_LIMITS.stepsUnderAuto);
  if (!exact) return { name: 'lookahead', ruleFor: lookaheadRules(setting) };
  let estimated: RuleFor | undefined;
  return {
    name: 'optimal',
    ruleFor: (situation) => exact(situation) ?? (estimated ??= lookaheadRules(setting))(situation),
  };
}
