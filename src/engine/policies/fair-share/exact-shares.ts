import type { Catalogue } from '../../market/catalogue.js';
import { fullStock } from '../../market/stock.js';
import { SaleModel, type Bonus } from '../../planning/exact/backward-induction.js';
import type { Setting, Strategy } from '../policy.js';
import { bestMix, type Plan } from './best-mix.js';
import { discountedRule, mixRules } from './discounted-rule.js';
import { forecaster } from './forecast.js';

/** A way to meet the shares, or else the fraction of them that can be met. */
export type Shared = Strategy | { met: number };

/** In steps of backward induction, over all the plans that are tried. */
const BUDGET_STEPS = 3e9;
const MOST_QUOTAS = 60;
const PLANS = 60;
const PLANS_A_QUOTA = 15;
const MOST_PLANS = 300;

/** The best welfare that meets each segment's rate; null if the market is too large for that. */
export function exactShares(setting: Setting, rates: readonly number[]): Shared | null {
  const { market, samples, highs } = setting;
  const counts = market.segments.map(({ count }) => count);
  const { quotas, quotaOf } = quotasOf(market, rates);
  const mostPlans = Math.min(MOST_PLANS, PLANS + PLANS_A_QUOTA * quotas.length);
  const model = quotas.length <= MOST_QUOTAS && SaleModel.of(market, samples);
  if (!model || model.work(counts) * mostPlans > BUDGET_STEPS) return null;

  const { states } = model;
  const forecastFor = forecaster(model);
  const bonusOf =
    (bonuses: readonly number[]): Bonus =>
    (segment, toCome) =>
      bonuses[quotaOf(segment, toCome)] ?? 0;
  const planFor = (bonuses: readonly number[]): Plan => {
    const forecast = forecastFor(bonusOf(bonuses));
    const wins = quotas.map(() => 0);
    for (const { segment, toCome, chance } of forecast.wins) {
      if (rates[segment] > 0) wins[quotaOf(segment, toCome)] += chance;
    }
    const ceiling = forecast.induction.welfare(counts)[states.indexOf(fullStock(market))];
    return { bonuses, welfare: forecast.welfare, wins, ceiling };
  };
  const mix = bestMix(highs, quotas, planFor, mostPlans);
  if (!mix || mix.met < 1) return mix && { met: mix.met };

  const plans = mix.parts.map(({ plan, weight }) => {
    const bonus = bonusOf(plan.bonuses);
    return { weight, bonus, ...forecastFor(bonus) };
  });
  return {
    ruleFor({ segment, remaining, toCome: waiting }) {
      const isAffordable = model.work(waiting) * plans.length <= BUDGET_STEPS;
      const toCome = isAffordable
        ? waiting
        : waiting.map((count, at) => Math.min(count, counts[at]));
      const state = states.indexOf(remaining);
      // Weighing each plan by its chance of getting here has the same law as drawing one plan for
      // the whole sale, and the shares then hold whatever the seed.
      const before = toCome.with(segment, toCome[segment] + 1);
      const reach = plans.map(({ stockBefore }) => stockBefore(before)?.[state] ?? 0);
      const isForeseen = reach.some((chance) => chance > 1e-200);
      return mixRules(
        plans.map(({ induction, bonus, weight }, at) => {
          const later = induction.welfare(toCome);
          return {
            rule: discountedRule(
              market,
              remaining,
              (bundle) => later[state] - later[state - states.stepOf(bundle)],
              bonus(segment, toCome),
            ),
            weight: isForeseen ? weight * reach[at] : weight,
          };
        }),
      );
    },
  };
}

/**
 * The wins that are owed. In a fixed order each bidder has a quota; in a random one a segment's
 * bidders are alike and share one. Bidders beyond the plan are treated as their segment's first.
 */
function quotasOf(
  { segments, order }: Catalogue,
  rates: readonly number[],
): { quotas: number[]; quotaOf: (segment: number, toCome: readonly number[]) => number } {
  const owed = segments.map(({ count }, at): number[] => {
    if (rates[at] === 0) return [];
    return order ? Array(count).fill(rates[at]) : [count * rates[at]];
  });
  let next = 0;
  const firsts = owed.map(({ length }) => (next += length) - length);
  return {
    quotas: owed.flat(),
    quotaOf: (segment, toCome) =>
      rates[segment] > 0
        ? firsts[segment] + Math.min(toCome[segment], owed[segment].length - 1)
        : -1,
  };
}
