import { z } from 'zod';
import type { Situation } from '../../market/situation.js';
import { itemCosts } from '../../planning/item-by-item/item-costs.js';
import { hasIndependentItems } from '../../planning/inputs/market-links.js';
import { sampledFutures } from '../../planning/futures/sampled-futures.js';
import { definePolicy, type Setting } from '../policy.js';
import { itemPriceRule, postedRule, type PostedRule } from '../../demand/posted-rule.js';

export const lookahead = definePolicy({
  kind: 'lookahead',
  title: 'Best welfare, estimated',
  summary: 'Estimates what later bidders lose by each sale. It fits markets of any size.',
  group: 'seller',
  options: z.strictObject({}),
  prepare: (setting) => ({ ruleFor: lookaheadRules(setting) }),
});

export type RuleFor = (situation: Situation) => PostedRule;

/** Packs sampled futures while a few bundles would take the stock, and else plans item by item. */
export function lookaheadRules(setting: Setting): RuleFor {
  const { market, samples, stream } = setting;
  const byItem = itemByItemRules(setting);
  if (hasIndependentItems(market, samples)) return byItem;
  const futures = sampledFutures(market, samples);
  return (situation) => {
    const plan = futures(situation, stream('futures', situation.turn));
    if (!plan) return byItem(situation);
    return { ...postedRule(market, situation.remaining, plan.cost), footprint: plan.footprint };
  };
}

export function itemByItemRules({ market, samples, stream }: Setting): RuleFor {
  let costsFor: ReturnType<typeof itemCosts> | undefined;
  return (situation) => {
    costsFor ??= itemCosts(market, samples);
    const costs = costsFor(situation, stream('clearing', situation.turn));
    return itemPriceRule(market, situation.remaining, costs.map(wholeIfLarge));
  };
}

/** Whole costs are already optimal prices, which spares the transport solver nearly all its work. */
function wholeIfLarge(cost: number): number {
  return cost < 100 ? cost : Math.ceil(cost);
}
