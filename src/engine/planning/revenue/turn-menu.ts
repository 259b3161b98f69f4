import { askingRule, type AskingRule } from '../../demand/asking-rule.js';
import type { PriceRule } from '../../demand/demand.js';
import { ruleOf, type Schedule } from '../../demand/tariff.js';
import type { Samples } from '../../market/distribution.js';
import type { Market } from '../../market/market.js';
import { feasibility, type Remaining } from '../../market/stock.js';
import { onStep, withoutSurcharges } from '../../posting/asking-prices.js';
import { valued } from '../inputs/valued-samples.js';
import { bestMenu } from './best-menu.js';
import { kindsIn } from './kinds.js';
import { markupSearch } from './markup-search.js';

/** The prices that earn most from one arrival, less what later turns lose. */
export type MenuFor = (remaining: Remaining, lost: Schedule) => TurnMenu;

export interface TurnMenu {
  rule: AskingRule;
  /** On the samples. */
  profit(): number;
}

/** Samples that are not `complete` are only some of those who may come, so it holds back from fitting them. */
export function menusFor(market: Market, samples: Samples, complete: boolean): MenuFor {
  const kinds = complete ? kindsIn(samples) : null;
  const { valuations, weights } = kinds ?? samples;
  const search = markupSearch(market, kinds ?? samples, !complete);
  return (remaining, lost) => {
    const [isFeasible, lostBy] = [feasibility(market, remaining), ruleOf(lost)];
    const cost: PriceRule = (bundle) => (isFeasible(bundle) ? lostBy(bundle) : Infinity);
    const terms = { cost, floor: withoutSurcharges(market, onStep(market, lost, Math.max)) };
    const menuAt = (prices: Schedule): TurnMenu => {
      const capped = withoutSurcharges(market, prices);
      const price = ruleOf(capped);
      const margin: PriceRule = (bundle) => price(bundle) - lostBy(bundle);
      const rule = askingRule(market, remaining, capped, margin);
      const profit = (): number =>
        valuations.reduce(
          (sum, valuation, row) => sum + weights[row] * margin(rule.decide(valuation)),
          0,
        );
      return { rule, profit };
    };

    const prices = search(terms);
    const searched = menuAt(prices);
    if (!kinds || valued(market, kinds).hasLong) return searched;
    const toBeat = searched.profit();
    const { step } = market.pricing;
    const better = bestMenu(valued(market, kinds), terms, { step, toBeat, others: ruleOf(prices) });
    const exact = better && menuAt(better);
    // It does not know of a ban on surcharges, which may undo its lead.
    return exact && exact.profit() > toBeat ? exact : searched;
  };
}
