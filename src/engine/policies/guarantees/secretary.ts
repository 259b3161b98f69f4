import { z } from 'zod';
import { expectedBidders } from '../../market/catalogue.js';
import { definePolicy, unfit } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';
import { xosShares } from './item-shares.js';
import { firstBundleBid, nameOf, requireNoLimits } from './market-shape.js';

const kind = 'secretary';

export const secretary = definePolicy({
  kind,
  title: 'Falling prices',
  summary: 'Item prices fall as bidders arrive in random order. Gets 63% of the best in hindsight.',
  group: 'guarantee',
  options: z.strictObject({}),
  prepare(setting) {
    const { market } = setting;
    if (new Set(market.order).size > 1) {
      throw unfit(kind, 'it needs bidders to come in random order, and the market fixes "order"');
    }
    requireNoLimits(kind, market);
    const bid = firstBundleBid(setting);
    if (bid) {
      const found = `segment "${bid.id}" bids on ${nameOf(market, bid.bundle)}`;
      throw unfit(kind, `it needs additive, unit-demand or XOS values, and ${found}`);
    }
    const shares = xosShares(kind, setting);

    return {
      draw(random) {
        const times = Float64Array.from({ length: expectedBidders(market) }, random).sort();
        return {
          ruleFor({ turn, remaining }) {
            const part = 1 - Math.exp((times[turn] ?? 1) - 1);
            const prices = market.items.map(({ reserve }, item) => reserve + part * shares[item]);
            return itemPriceRule(market, remaining, prices);
          },
        };
      },
    };
  },
});
