import { z } from 'zod';
import { optimal } from './optimal.js';
import { definePolicy } from './policy.js';

export const auto = definePolicy({
  kind: 'auto',
  title: 'Best welfare',
  summary: 'Gets the items to those who value them most, by the best method that fits the market.',
  group: 'seller',
  options: z.strictObject({}),
  prepare: (setting) => ({ ...optimal.prepare(setting, {}), name: 'optimal' }),
});
