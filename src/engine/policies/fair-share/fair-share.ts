import { z } from 'zod';
import { InputError } from '../../errors.js';
import { indexOfId, type Catalogue } from '../../market/catalogue.js';
import { definePolicy, type Setting } from '../policy.js';
import { exactShares, type Shared } from './exact-shares.js';
import { simulatedShares } from './simulated-shares.js';

const PLACE = 'policy.minWinRate';

export const fairShare = definePolicy({
  kind: 'fair-share',
  title: 'Fair shares',
  summary: 'The best welfare that still gives each bidder of a segment a set chance of winning.',
  group: 'seller',
  options: z.strictObject({
    minWinRate: z.record(z.string(), z.number().min(0).max(1)).meta({
      title: 'Least chance of winning',
      description: 'For each bidder of the segment, from 0 to 1. Other segments get no promise.',
      keys: 'segments',
    }),
  }),
  prepare(setting, { minWinRate }) {
    const rates = ratesOf(setting.market, minWinRate);
    const shared = share(setting, rates);
    if ('met' in shared)
      throw impossible(setting.market, rates, largestRates(setting, rates, shared.met));
    return shared;
  },
});

function share(setting: Setting, rates: readonly number[]): Shared {
  return exactShares(setting, rates) ?? simulatedShares(setting, rates);
}

/** The search for a plan can depend on the rates asked, so a refusal names rates that it has met. */
function largestRates(setting: Setting, rates: readonly number[], met: number): number[] {
  for (let margin = 0; ; margin = 2 * margin || 0.002) {
    const lower = rates.map(
      (rate) => Math.floor(Math.max(0, met - margin) * rate * 1e4 + 1e-4) / 1e4,
    );
    if (!('met' in share(setting, lower))) return lower;
  }
}

/** A segment that expects nobody is owed nothing. */
function ratesOf({ segments }: Catalogue, minWinRate: Record<string, number>): number[] {
  const rates = segments.map(() => 0);
  for (const [id, rate] of Object.entries(minWinRate)) {
    const segment = indexOfId(segments, id, 'segment', PLACE);
    if (segments[segment].count > 0) rates[segment] = rate;
  }
  return rates;
}

function impossible(
  { segments }: Catalogue,
  asked: readonly number[],
  largest: readonly number[],
): InputError {
  const shares = segments.flatMap(({ id }, at) =>
    asked[at] > 0 ? `${largest[at]} for "${id}"` : [],
  );
  const which =
    shares.length > 1 ? 'shares that it finds in these proportions are' : 'share that it finds is';
  return new InputError(
    PLACE,
    `"fair-share" cannot promise this; the largest possible ${which} ${shares.join(', ')}`,
  );
}
