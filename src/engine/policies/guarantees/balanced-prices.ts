import { z } from 'zod';
import { definePolicy, type Policy } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';
import { bundleMarkups, winsOf, xosShares } from './item-shares.js';
import { requireNoLimits } from './market-shape.js';
import { hindsight, type Deal } from './scenarios.js';
import type { FindSplits } from './splits.js';

const kind = 'balanced-prices';

export const balancedPrices = (deal: Deal, findSplits: FindSplits): Policy =>
  definePolicy({
    kind,
    title: 'Balanced item prices',
    summary:
      'One price an item. Gets half of the best in hindsight, or 1/(d + 1) if d units are complements.',
    group: 'guarantee',
    options: z.strictObject({}),
    prepare(setting) {
      const { market } = setting;
      requireNoLimits(kind, market);
      const splits = findSplits(kind, setting);
      const wins = winsOf(market, hindsight(kind, setting, deal), splits);
      const markups = splits.complement
        ? bundleMarkups(market, wins)
        : xosShares(market, wins).map((share) => share / 2);
      const prices = market.items.map(({ reserve }, item) => reserve + markups[item]);
      return { ruleFor: ({ remaining }) => itemPriceRule(market, remaining, prices) };
    },
  });
