import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { markupsFor, withMarkups } from './markups.js';
import { virtualSamples } from '../../planning/revenue/virtual-values.js';
import type { PriceRule } from '../../demand/demand.js';
import { bestWelfare, itemByItemRules } from './lookahead.js';
import type { RuleFor } from './rule-for.js';
import { z } from 'zod';
import { definePolicy, type Setting } from '../../policies/policy.js';
import { revenue as newest } from '../../policies/seller/revenue.js';
import { postedRule } from '../../demand/posted-rule.js';

export const revenue = definePolicy({
  ...newest,
  options: z.strictObject({}),
  prepare(setting) {
    const { market, samples } = setting;
    const { plan: laterRevenue, scale } = setting.shared(laterRevenueRules);
    const searches: ReturnType<typeof markupsFor>[] = [];
    return {
      ruleFor(situation) {
        const { segment } = situation;
        const { cost: planned, addsUp, footprint } = laterRevenue(situation);
        const cost: PriceRule = (bundle) => scale * planned(bundle);
        const floor = floorUnder(market, cost, addsUp);
        searches[segment] ??= markupsFor(market, samples[segment]);
        const markups = searches[segment]({ cost, floor, addsUp });
        const price = withMarkups(floor, markups);
        const rule = postedRule(market, situation.remaining, price, addsUp);
        return { ...rule, chargesCost: true, footprint };
      },
    };
  },
});

/** Revenue is the welfare of virtual values, so a welfare plan on those costs each sale. */
function laterRevenueRules(setting: Setting): RuleFor {
  const { market, samples } = setting;
  const virtual = {
    ...setting,
    // A reserve bounds prices from below, but takes nothing from revenue.
    market: { ...market, items: market.items.map((item) => ({ ...item, reserve: 0 })) },
    samples: samples.map((set) => virtualSamples(market, set)),
  };
  // The search for markups asks for demand often, which is quick for clauses only if prices add up.
  const hasClauses = samples.some(({ valuations }) =>
    valuations.some(({ clauses }) => clauses.length > 0),
  );
  return hasClauses ? itemByItemRules(virtual) : bestWelfare(virtual).ruleFor;
}

/** No price is below the reserve or the cost. Where costs add up, so do these floors. */
function floorUnder(catalogue: Catalogue, cost: PriceRule, addsUp: boolean): PriceRule {
  const floor: PriceRule = (bundle) =>
    Math.max(reserveOf(catalogue, bundle), Math.ceil(cost(bundle)));
  if (!addsUp) return floor;
  const ofItems = catalogue.items.map((_, item) => floor([item]));
  return withMarkups((bundle) => (cost(bundle) < Infinity ? 0 : Infinity), ofItems);
}
