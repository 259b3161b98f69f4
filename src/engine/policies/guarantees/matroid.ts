import { z } from 'zod';
import { definePolicy, type Policy } from '../policy.js';
import { matroidPrices } from './matroid-prices.js';
import { requireMatroid } from './matroid-shape.js';
import type { Deal } from './scenarios.js';

const kind = 'matroid';

export const matroid = (deal: Deal): Policy =>
  definePolicy({
    kind,
    title: 'Nested limits',
    summary:
      'For bidders who want one item, under nested limits. Gets half of the best in hindsight.',
    group: 'guarantee',
    options: z.strictObject({}),
    prepare(setting) {
      requireMatroid(kind, setting);
      const charging = matroidPrices(kind, setting, deal);
      return { needsHistory: true, ruleFor: (situation) => charging(situation, 1 / 2) };
    },
  });
