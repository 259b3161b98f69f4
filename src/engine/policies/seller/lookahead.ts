import { z } from 'zod';
import { askingRule } from '../../demand/asking-rule.js';
import { scaledBy } from '../../demand/tariff.js';
import type { Market } from '../../market/market.js';
import type { Situation } from '../../market/situation.js';
import { estimatedCosts, type Costs, type CostsFor } from '../../planning/estimated-costs.js';
import { onStep, withoutSurcharges } from '../../posting/asking-prices.js';
import { definePolicy, type Rule, type Setting } from '../policy.js';

export const lookahead = definePolicy({
  kind: 'lookahead',
  title: 'Best welfare, estimated',
  summary: 'Estimates what later bidders lose by each sale. It fits markets of any size.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare(setting) {
    const { plan, scale } = setting.shared(lookaheadCosts);
    return {
      ruleFor: (situation) => askingCosts(setting.market, situation, plan(situation), scale),
    };
  },
});

export const lookaheadCosts = ({ market, samples, stream }: Setting): CostsFor =>
  estimatedCosts(market, samples, stream);

/** Asks each bundle's reserve and its cost, for values `scale` times those that were planned for. */
export function askingCosts(
  market: Market,
  { remaining }: Situation,
  { lost, footprint }: Costs,
  scale: number,
): Rule {
  const prices = onStep(market, scaledBy(scale, lost), (cost, reserve) => cost + reserve);
  return { ...askingRule(market, remaining, withoutSurcharges(market, prices)), footprint };
}
