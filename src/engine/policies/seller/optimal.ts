import { z } from 'zod';
import type { PriceRule } from '../../demand/demand.js';
import { postedRule, type PostedRule } from '../../demand/posted-rule.js';
import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Situation } from '../../market/situation.js';
import { BackwardInduction, SaleModel } from '../../planning/exact/backward-induction.js';
import { EXACT_LIMITS } from '../../planning/inputs/size-limits.js';
import { definePolicy, unfit, type Setting } from '../policy.js';

export const optimal = definePolicy({
  kind: 'optimal',
  title: 'Best welfare, exactly',
  summary: 'Plans for every way that the sale can go. Only small markets can be planned so.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { plan, scale } = setting.shared(costsIfAskedFor);
    return {
      ruleFor: (situation) =>
        exactRule(setting.market, situation, plan(situation) ?? refuse(), scale),
    };
  },
});

const costsIfAskedFor = (setting: Setting): ExactCosts =>
  exactCosts(setting, EXACT_LIMITS.stepsIfAskedFor) ?? refuse();

function refuse(): never {
  throw unfit('optimal', 'it has too many states to plan exactly; use "auto" or "lookahead"');
}

/** Each bundle's reserve, and what later bidders lose by its sale. */
export type ExactCosts = (situation: Situation) => PriceRule | null;

/**
 * Backward induction, or null if the market's bidders need more than `budgetSteps`. A turn has no
 * costs when so many more bidders wait than were expected that it would take four times that.
 */
export function exactCosts({ market, samples }: Setting, budgetSteps: number): ExactCosts | null {
  const model = SaleModel.of(market, samples);
  if (!model || model.work(market.segments.map(({ count }) => count)) > budgetSteps) return null;
  const induction = new BackwardInduction(model);
  return (situation) =>
    model.work(situation.toCome) > 4 * budgetSteps ? null : induction.costRule(situation);
}

/** For values `scale` times those that were planned for. Reserves stay. */
export function exactRule(
  catalogue: Catalogue,
  { remaining }: Situation,
  cost: PriceRule,
  scale: number,
): PostedRule {
  if (scale === 1) return postedRule(catalogue, remaining, cost);
  return postedRule(catalogue, remaining, (bundle) => {
    const reserve = reserveOf(catalogue, bundle);
    return reserve + scale * (cost(bundle) - reserve);
  });
}
