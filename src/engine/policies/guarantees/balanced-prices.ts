import { z } from 'zod';
import { definePolicy } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';
import { bundleMarkups, xosShares } from './item-shares.js';
import { firstBundleBid, requireNoLimits } from './market-shape.js';

const kind = 'balanced-prices';

export const balancedPrices = definePolicy({
  kind,
  title: 'Balanced item prices',
  summary:
    'One price an item. Gets half of the best in hindsight, or 1/(d + 1) with bids on d units.',
  group: 'guarantee',
  options: z.strictObject({}),
  prepare(setting) {
    const { market } = setting;
    requireNoLimits(kind, market);
    const markups = firstBundleBid(setting)
      ? bundleMarkups(kind, setting)
      : xosShares(kind, setting).map((share) => share / 2);
    const prices = market.items.map(({ reserve }, item) => reserve + markups[item]);
    return { ruleFor: ({ remaining }) => itemPriceRule(market, remaining, prices) };
  },
});
