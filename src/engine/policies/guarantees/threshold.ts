import { z } from 'zod';
import { fits } from '../../market/stock.js';
import type { GainCurve } from '../../planning/inputs/gain-curve.js';
import type { Random } from '../../random.js';
import { definePolicy, type Setting, type Strategy } from '../policy.js';
import { flatPriceRule } from '../../demand/posted-rule.js';
import { requireOneItem, requireSingleUnits } from './market-shape.js';
import { barFor, gainCurves, gainOf, sellOver, UNIT, type Bar } from './one-item.js';
import { scenarioDrawer } from './scenarios.js';

const kind = 'threshold';

export const threshold = definePolicy({
  kind,
  title: 'One threshold',
  summary: 'Sells one item to the first bidder over a bar. Gets half of the best in hindsight.',
  group: 'guarantee',
  options: z.strictObject({
    rule: z.enum(['half-mean', 'median', 'single-sample']).default('half-mean').meta({
      title: 'How the bar is set',
      description:
        'half-mean: half of the highest value on average. median: so that the item sells half the time. single-sample: the highest of one draw for each bidder.',
    }),
  }),
  prepare(setting, { rule }) {
    const { market } = setting;
    requireOneItem(kind, market);
    requireSingleUnits(kind, market);
    const strategyAt = (bar: Bar): Strategy => ({
      ruleFor: ({ remaining }) => ({
        decide: sellOver(market, bar, fits(market, remaining, UNIT) ? 1 : 0),
        cost: flatPriceRule(market, remaining, bar.gain).cost,
      }),
    });
    if (rule === 'single-sample') {
      const drawBar = singleSampleBar(setting);
      return { draw: (random) => strategyAt(drawBar(random)) };
    }

    const curves = gainCurves(setting);
    const anyClears = (chances: number[]): number =>
      1 - market.segments.reduce((none, { count }, at) => none * (1 - chances[at]) ** count, 1);
    if (rule === 'median') return strategyAt(barFor(curves, anyClears, 1 / 2));
    return strategyAt({ gain: meanOfHighest(curves, anyClears) / 2, tieChance: 1 });
  },
});

/** E[max] is the integral, over all levels, of the chance that some bidder is above the level. */
function meanOfHighest(curves: GainCurve[], anyClears: (chances: number[]) => number): number {
  const levels = Float64Array.from(new Set(curves.flatMap(({ gains }) => [...gains]))).sort();
  return levels.reduce((mean, level, at) => {
    const below = levels[at - 1] ?? 0;
    return mean + (level - below) * anyClears(curves.map((curve) => curve.massAbove(below)));
  }, 0);
}

/** The highest of one draw for each bidder. Every gain, drawn or real, has a random rank for ties. */
function singleSampleBar(setting: Setting): (random: Random) => Bar {
  const draw = scenarioDrawer(setting);
  return (random) =>
    draw(random)
      .map((valuation) => ({ gain: gainOf(setting.market, valuation), tieChance: random() }))
      .reduce((a, b) => ((b.gain - a.gain || a.tieChance - b.tieChance) > 0 ? b : a));
}
