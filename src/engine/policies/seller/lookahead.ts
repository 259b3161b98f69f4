import { z } from 'zod';
import { itemCosts } from '../../planning/item-by-item/item-costs.js';
import { hasIndependentItems } from '../../planning/inputs/market-links.js';
import { sampledFutures } from '../../planning/futures/sampled-futures.js';
import { definePolicy, type Setting } from '../policy.js';
import { itemPriceRule, postedRule } from '../../demand/posted-rule.js';
import { rescaled, type RuleFor } from './rule-for.js';

export const lookahead = definePolicy({
  kind: 'lookahead',
  title: 'Best welfare, estimated',
  summary: 'Estimates what later bidders lose by each sale. It fits markets of any size.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { plan, scale } = setting.shared(lookaheadRules);
    return { ruleFor: rescaled(setting.market, plan, scale) };
  },
});

/** Packs sampled futures while a few bundles would take the stock, and else plans item by item. */
export function lookaheadRules(setting: Setting): RuleFor {
  const { market, samples, draws } = setting;
  const byItem = itemByItemRules(setting);
  if (hasIndependentItems(market, samples)) return byItem;
  const futures = sampledFutures(market, samples);
  return (situation) => {
    const plan = futures(situation, draws.futures(situation));
    if (!plan) return byItem(situation);
    const rule = postedRule(market, situation.remaining, plan.cost);
    return { ...rule, isEstimate: true, footprint: plan.footprint };
  };
}

export function itemByItemRules({ market, samples, draws }: Setting): RuleFor {
  let costsFor: ReturnType<typeof itemCosts> | undefined;
  return (situation) => {
    costsFor ??= itemCosts(market, samples);
    const costs = costsFor(situation, draws.clearing(situation));
    const rule = itemPriceRule(market, situation.remaining, costs.map(wholeIfLarge));
    return { ...rule, isEstimate: true };
  };
}

/** Whole costs are already optimal prices, which spares the transport solver nearly all its work. */
function wholeIfLarge(cost: number): number {
  return cost < 100 ? cost : Math.ceil(cost);
}
