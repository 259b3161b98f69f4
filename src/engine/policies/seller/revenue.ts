import { z } from 'zod';
import { scaledBy } from '../../demand/tariff.js';
import type { Samples } from '../../market/distribution.js';
import type { CostsFor } from '../../planning/estimated-costs.js';
import { valued } from '../../planning/inputs/valued-samples.js';
import { seemComplete } from '../../planning/revenue/kinds.js';
import { revenueInduction } from '../../planning/revenue/revenue-induction.js';
import { menusFor, type MenuFor } from '../../planning/revenue/turn-menu.js';
import { virtualSamples } from '../../planning/revenue/virtual-values.js';
import { definePolicy, type Setting } from '../policy.js';
import { bestWelfare } from './auto.js';

const options = z.strictObject({
  samplesAre: z.enum(['guess', 'examples', 'complete']).default('guess').meta({
    title: 'What the samples are',
    description:
      'examples: some of the buyers who may come, so prices do not follow them closely. complete: every kind of buyer that there is. guess: complete if there are only a few.',
  }),
});

type SamplesAre = z.infer<typeof options>['samplesAre'];

export const revenue = definePolicy({
  kind: 'revenue',
  title: 'Best revenue',
  summary:
    'Sets the prices and discounts that earn most, counting what each sale takes from later ones.',
  group: 'seller',
  options,
  preparesQuickly: true,
  prepare(setting, { samplesAre }) {
    const { plan, scale } = setting.shared(LATER_REVENUE[samplesAre]);
    const menuFor = menusOf(setting, samplesAre);
    return {
      ruleFor(situation) {
        const { lost, footprint } = plan(situation);
        const { rule } = menuFor(situation.segment)(situation.remaining, scaledBy(scale, lost));
        return { ...rule, chargesCost: true, footprint };
      },
    };
  },
});

/** A shared plan is known by the function that makes it. */
const LATER_REVENUE: Record<SamplesAre, (setting: Setting) => CostsFor> = {
  guess: (setting) => laterRevenue(setting, 'guess'),
  examples: (setting) => laterRevenue(setting, 'examples'),
  complete: (setting) => laterRevenue(setting, 'complete'),
};

function menusOf(
  { market, samples }: Setting,
  samplesAre: SamplesAre,
): (segment: number) => MenuFor {
  const isComplete = (set: Samples): boolean =>
    samplesAre === 'guess' ? seemComplete(set) : samplesAre === 'complete';
  const menus: MenuFor[] = [];
  return (segment) =>
    (menus[segment] ??= menusFor(market, samples[segment], isComplete(samples[segment])));
}

/** By backward induction in a small market, and else as the welfare of virtual values. */
function laterRevenue(setting: Setting, samplesAre: SamplesAre): CostsFor {
  const { market, samples } = setting;
  const tables = samples.map((set) => valued(market, set));
  // Virtual values are exact, and quicker, where all want one unit of the same item.
  const isSimple =
    tables.every(
      ({ hasLong, bundles }) => !hasLong && bundles.every((bundle) => bundle.length === 1),
    ) && market.items.length === 1;
  const induced = isSimple ? null : revenueInduction(market, samples, menusOf(setting, samplesAre));
  let virtual: ReturnType<typeof bestWelfare> | undefined;
  return (situation) => {
    const lost = induced?.(situation);
    if (lost) return { lost };
    virtual ??= bestWelfare({
      ...setting,
      // A reserve bounds prices from below, but takes nothing from revenue.
      market: { ...market, items: market.items.map((item) => ({ ...item, reserve: 0 })) },
      samples: samples.map((set) => virtualSamples(market, set)),
    });
    // Demand from long clauses is quick only under a tariff, which exact costs are not.
    const exact = !tables.some(({ hasLong }) => hasLong) && virtual.exact?.(situation);
    return exact ? { lost: exact } : virtual.estimated(situation);
  };
}
