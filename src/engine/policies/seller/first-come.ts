import { z } from 'zod';
import { definePolicy } from '../policy.js';
import { flatPriceRule } from '../../demand/posted-rule.js';

export const firstCome = definePolicy({
  kind: 'first-come',
  title: 'First come, first served',
  summary: 'Each bidder gets their favourite of what is left, if it is worth its reserve to them.',
  group: 'seller',
  options: z.strictObject({}),
  preparesQuickly: true,
  prepare: ({ market }) => ({ ruleFor: ({ remaining }) => flatPriceRule(market, remaining) }),
});
