import { itemPriceRule, postedRule } from '../../demand/posted-rule.js';
import { sampledFutures, type FutureDraws } from '../../planning/futures/sampled-futures.js';
import { hasIndependentItems } from '../../planning/inputs/market-links.js';
import { EXACT_LIMITS } from '../../planning/inputs/size-limits.js';
import { itemCosts } from '../../planning/item-by-item/item-costs.js';
import type { Policy, Setting } from '../../policies/policy.js';
import { auto as newestAuto } from '../../policies/seller/auto.js';
import { lookahead as newestLookahead } from '../../policies/seller/lookahead.js';
import { exactCosts } from '../../policies/seller/optimal.js';
import { rescaled, type RuleFor } from './rule-for.js';

const BUDGET_STEPS = 2e6;
const [LEAST_FUTURES, MOST_FUTURES] = [48, 128];

export const lookahead: Policy = {
  ...newestLookahead,
  prepare(setting) {
    const { plan, scale } = setting.shared(lookaheadRules);
    return { ruleFor: rescaled(setting.market, plan, scale) };
  },
};

export const auto: Policy = {
  ...newestAuto,
  prepare(setting) {
    const { plan, scale } = setting.shared(bestWelfare);
    return { name: plan.name, ruleFor: rescaled(setting.market, plan.ruleFor, scale) };
  },
};

/** `optimal` where it fits the budget. A crowd far beyond the plan falls back on `lookahead`. */
export function bestWelfare(setting: Setting): { name: string; ruleFor: RuleFor } {
  const exact = exactCosts(setting, EXACT_LIMITS.stepsUnderAuto);
  if (!exact) return { name: 'lookahead', ruleFor: lookaheadRules(setting) };
  let estimated: RuleFor | undefined;
  return {
    name: 'optimal',
    ruleFor(situation) {
      const cost = exact(situation);
      if (cost) return postedRule(setting.market, situation.remaining, cost);
      return (estimated ??= lookaheadRules(setting))(situation);
    },
  };
}

/** Packs sampled futures while a few bundles would take the stock, and else plans item by item. */
function lookaheadRules(setting: Setting): RuleFor {
  const { market, samples, stream } = setting;
  const byItem = itemByItemRules(setting);
  if (hasIndependentItems(market, samples)) return byItem;
  const futures = sampledFutures(market, samples);
  return (situation) => {
    const random = stream('futures', situation.turn);
    const draws: FutureDraws = {
      count: (_, steps) => (steps < BUDGET_STEPS ? MOST_FUTURES : LEAST_FUTURES),
      streamOf: () => random,
    };
    const plan = futures(situation, draws);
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
