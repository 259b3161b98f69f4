import { z } from 'zod';
import { InputError } from '../../errors.js';
import { NOTHING } from '../../market/bundle.js';
import { indexOfId, type Catalogue } from '../../market/catalogue.js';
import { Lottery } from '../../reduction/odds.js';
import { definePolicy } from '../policy.js';
import { flatPriceRule } from '../../demand/posted-rule.js';

const probability = z.number().min(0).max(1);

export const lottery = definePolicy({
  kind: 'lottery',
  title: 'Lottery',
  summary: 'Each bidder has a set chance of getting their favourite of what is left.',
  group: 'seller',
  options: z.strictObject({
    chance: z
      .union(
        [probability, z.record(z.string(), probability)],
        'expected a chance from 0 to 1, or one for each segment',
      )
      .meta({ title: 'Chance of winning', keys: 'segments' }),
  }),
  preparesQuickly: true,
  prepare({ market }, { chance }) {
    const chances = chancesBySegment(market, chance);
    return {
      ruleFor({ segment, remaining }) {
        const { decide } = flatPriceRule(market, remaining);
        return { decide: (valuation) => Lottery.of(chances[segment], decide(valuation), NOTHING) };
      },
    };
  },
});

function chancesBySegment(
  { segments }: Catalogue,
  chance: number | Record<string, number>,
): number[] {
  if (typeof chance === 'number') return segments.map(() => chance);
  for (const id of Object.keys(chance)) indexOfId(segments, id, 'segment', 'policy.chance');
  return segments.map(({ id }) => {
    if (Object.hasOwn(chance, id)) return chance[id];
    throw new InputError('policy.chance', `segment "${id}" has no chance`);
  });
}
