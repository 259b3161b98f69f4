import { z } from 'zod';
import { definePolicy, unfit, type Policy } from '../policy.js';
import { drawFallingParts } from './falling-prices.js';
import { nameOf, requireRandomOrder } from './market-shape.js';
import { matroidPrices } from './matroid-prices.js';
import { requireMatroid } from './matroid-shape.js';
import type { Deal } from './scenarios.js';

const kind = 'matroid-secretary';

export const matroidSecretary = (deal: Deal): Policy =>
  definePolicy({
    kind,
    title: 'Falling prices, nested limits',
    summary:
      'For one item a segment, under nested limits and in random order. Gets 63% of the best in hindsight.',
    group: 'guarantee',
    options: z.strictObject({}),
    prepare(setting) {
      const { market } = setting;
      requireRandomOrder(kind, market);
      // The proof needs a winner's fresh draw to be the very element that they have won.
      requireMatroid(kind, setting).forEach(([item, other], segment) => {
        if (!other) return;
        const both = `${nameOf(market, item)} and ${nameOf(market, other)}`;
        const found = `segment "${market.segments[segment].id}" bids on ${both}`;
        throw unfit(kind, `each segment must want one item, and ${found}; use "matroid"`);
      });
      const charging = matroidPrices(kind, setting, deal);

      return {
        draw(random) {
          const partAt = drawFallingParts(market, random);
          return {
            needsHistory: true,
            ruleFor: (situation) => charging(situation, partAt(situation.turn)),
          };
        },
      };
    },
  });
