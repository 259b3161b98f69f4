import { z } from 'zod';
import type { CostsFor } from '../../planning/estimated-costs.js';
import { EXACT_LIMITS } from '../../planning/inputs/size-limits.js';
import { definePolicy, type Setting } from '../policy.js';
import { askingCosts, lookaheadCosts } from './lookahead.js';
import { exactCosts, exactRule, type ExactCosts } from './optimal.js';

export const auto = definePolicy({
  kind: 'auto',
  title: 'Best welfare',
  summary: 'Gets the items to those who value them most, by the best method that fits the market.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { market } = setting;
    const { plan, scale } = setting.shared(bestWelfare);
    return {
      name: plan.exact ? 'optimal' : 'lookahead',
      ruleFor(situation) {
        const cost = plan.exact?.(situation);
        if (cost) return exactRule(market, situation, cost, scale);
        return askingCosts(market, situation, plan.estimated(situation), scale);
      },
    };
  },
});

/** Exact where that fits the budget. A crowd far beyond the plan falls back on the estimate. */
export function bestWelfare(setting: Setting): { exact: ExactCosts | null; estimated: CostsFor } {
  let estimated: CostsFor | undefined;
  return {
    exact: exactCosts(setting, EXACT_LIMITS.stepsUnderAuto),
    estimated: (situation) => (estimated ??= lookaheadCosts(setting))(situation),
  };
}
