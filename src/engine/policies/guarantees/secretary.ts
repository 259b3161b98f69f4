import { z } from 'zod';
import { definePolicy, unfit, type Policy } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';
import { drawFallingParts } from './falling-prices.js';
import { winsOf, xosShares } from './item-shares.js';
import { nameOf, requireNoLimits, requireRandomOrder } from './market-shape.js';
import { hindsight, type Deal } from './scenarios.js';
import type { FindSplits } from './splits.js';

const kind = 'secretary';

export const secretary = (deal: Deal, findSplits: FindSplits): Policy =>
  definePolicy({
    kind,
    title: 'Falling prices',
    summary:
      'Item prices fall as bidders arrive in random order. Gets 63% of the best in hindsight.',
    group: 'guarantee',
    options: z.strictObject({}),
    prepare(setting) {
      const { market } = setting;
      requireRandomOrder(kind, market);
      requireNoLimits(kind, market);
      const splits = findSplits(kind, setting);
      if (splits.complement) {
        const { id, bundle } = splits.complement;
        const found = `segment "${id}" bids on ${nameOf(market, bundle)}`;
        const fault = 'whose value it cannot split among the units';
        throw unfit(kind, `it needs additive, unit-demand or XOS values, and ${found}, ${fault}`);
      }
      const shares = xosShares(market, winsOf(market, hindsight(kind, setting, deal), splits));

      return {
        draw(random) {
          const partAt = drawFallingParts(market, random);
          return {
            ruleFor({ turn, remaining }) {
              const part = partAt(turn);
              const prices = market.items.map(({ reserve }, item) => reserve + part * shares[item]);
              return itemPriceRule(market, remaining, prices);
            },
          };
        },
      };
    },
  });
