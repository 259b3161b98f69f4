import { z } from 'zod';
import { bundleOf } from '../market/bundle.js';
import { valueOf } from '../market/valuation.js';
import type { Policy } from './policy.js';

/** A user's own policy. A market chooses it by giving its name as `policy.kind`. */
export interface CustomPolicy {
  name: string;
  decide(
    turn: { segment: string; remaining: Record<string, number> },
    value: (items: string[]) => number,
  ): string[];
}

export function adaptPolicy(custom: CustomPolicy): Policy {
  return {
    kind: custom.name,
    title: custom.name,
    summary: 'A policy of your own.',
    group: 'seller',
    options: z.strictObject({}),
    prepare: ({ market }) => ({
      ruleFor({ segment, remaining }) {
        const read = (items: string[]) => bundleOf(market, items, `policy "${custom.name}"`);
        const turn = {
          segment: market.segments[segment].id,
          remaining: Object.fromEntries(market.items.map(({ id }, at) => [id, remaining[at]])),
        };
        return {
          decide: (valuation) =>
            read(custom.decide(turn, (items) => valueOf(valuation, read(items)))),
        };
      },
    }),
  };
}
