import { z } from 'zod';
import { lookaheadRules, type RuleFor } from './lookahead.js';
import { optimalWithin } from './optimal.js';
import { definePolicy, type Setting } from '../policy.js';

/** In steps of backward induction: about a second of one core. */
const BUDGET_STEPS = 2e8;

export const auto = definePolicy({
  kind: 'auto',
  title: 'Best welfare',
  summary: 'Gets the items to those who value them most, by the best method that fits the market.',
  group: 'seller',
  options: z.strictObject({}),
  prepare: bestWelfare,
});

/** `optimal` where it fits the budget. A crowd far beyond the plan falls back on `lookahead`. */
export function bestWelfare(setting: Setting): { name: string; ruleFor: RuleFor } {
  const exact = optimalWithin(setting, BUDGET_STEPS);
  if (!exact) return { name: 'lookahead', ruleFor: lookaheadRules(setting) };
  let estimated: RuleFor | undefined;
  return {
    name: 'optimal',
    ruleFor: (situation) => exact(situation) ?? (estimated ??= lookaheadRules(setting))(situation),
  };
}
