import { reserveOf } from '../../market/bundle.js';
import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import { feasibility, fullStock, type Remaining } from '../../market/stock.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import { GainCurve } from '../../planning/inputs/gain-curve.js';
import type { PriceRule } from '../../demand/demand.js';
import { settle } from '../../reduction/odds.js';
import { shuffled, weightedPicker } from '../../random.js';
import { partsOf } from '../guarantees/market-shape.js';
import { plannedBidders } from '../guarantees/scenarios.js';
import type { Rule, Setting } from '../policy.js';
import { discountedRule, mixRules } from './discounted-rule.js';

/** Whole markups over the reserves, given the stock and how many bidders are still to come. */
export type Markups = (remaining: Remaining, bidders: number) => PriceRule;

export interface Calibration {
  markups: Markups;
  /** For each segment with a rate: a discount for each turn at which it may arrive. */
  discounts: number[][];
  welfare: number;
}

/** A discount between two whole amounts is a lottery between them. */
export function ruleAt(
  catalogue: Catalogue,
  remaining: Remaining,
  markupOf: PriceRule,
  discount = 0,
): Rule {
  const whole = Math.floor(discount);
  const rule = discountedRule(catalogue, remaining, markupOf, whole);
  if (whole === discount) return rule;
  return mixRules([
    { rule, weight: 1 - (discount - whole) },
    { rule: discountedRule(catalogue, remaining, markupOf, whole + 1), weight: discount - whole },
  ]);
}

/** In a random order, the turns that have stock may make up for the last ones. */
const PASSES = 3;

/**
 * Discounts under which each segment wins at its rate in simulated sales, with two standard errors
 * to spare. Null if these markups leave too little stock for that.
 */
export function calibrate(
  setting: Setting,
  markups: Markups,
  rates: readonly number[],
  runs: number,
): Calibration | null {
  const { market } = setting;
  const errorIn = (rate: number, turns: number): number =>
    Math.sqrt((rate * (1 - rate)) / (runs * (turns || 1)));
  const errors = market.segments.map(({ count }, at) =>
    errorIn(rates[at], market.order ? count : expectedBidders(market)),
  );
  // A sample quantile is also biased, by about one draw.
  const goals = rates.map((rate, at) => rate * (1 + 1 / runs) + 3 * errors[at]);
  const floors = rates.map((rate) => (market.order ? rate - 4 * errorIn(rate, 1) - 1e-9 : 0));
  let aims = goals;
  for (let pass = 0; pass < (market.order ? 1 : PASSES); pass++) {
    const { reached, ...played } = play(setting, markups, aims, runs);
    const means = reached.map((turns) =>
      turns.reduce((sum, chance) => sum + chance / turns.length, 0),
    );
    const isMet = rates.every(
      (rate, at) =>
        means[at] > rate + 2 * errors[at] - 1e-9 &&
        reached[at].every((chance) => chance >= floors[at]),
    );
    if (isMet) return played;
    aims = aims.map((aim, at) => aim + 1.5 * Math.max(0, goals[at] - means[at]));
  }
  return null;
}

/**
 * Plays many sales side by side, and before each turn finds the least discount at which a segment's
 * bidder wins as often as its aim across them. `reached` has the chances that the turns came to.
 */
function play(
  { market, samples, stream }: Setting,
  markups: Markups,
  aims: readonly number[],
  runCount: number,
): Calibration & { reached: number[][] } {
  const random = stream('fair runs');
  const pickers = samples.map(({ weights }) => weightedPicker(weights));
  const draw = (segment: number): Valuation =>
    samples[segment].valuations[pickers[segment](random)];
  const planned = plannedBidders(market);
  const runs = Array.from({ length: runCount }, () => ({
    order: market.order ?? shuffled(planned, random),
    remaining: fullStock(market),
    toCome: market.segments.map(({ count }) => count),
  }));
  const discounts = aims.map((): number[] => []);
  const reached = aims.map((): number[] => []);
  let welfare = 0;

  for (let turn = 0; turn < planned.length; turn++) {
    const after = planned.length - turn - 1;
    for (const [segment, aim] of aims.entries()) {
      if (aim === 0 || (market.order && market.order[turn] !== segment)) continue;
      // In a random order, a run is as likely to bring this segment next as it has bidders left.
      const likely = runs.filter(({ toCome }) => toCome[segment] > 0);
      const total = likely.reduce((sum, { toCome }) => sum + toCome[segment], 0);
      const shortfalls = likely.map(({ remaining, toCome }) => ({
        gain: -shortfall(market, remaining, markups(remaining, after), draw(segment)),
        mass: toCome[segment] / total,
      }));
      const { discount, chance } = discountFor(new GainCurve(shortfalls), aim);
      discounts[segment].push(discount);
      if (total > 0) reached[segment].push(chance);
    }

    for (const { order, remaining, toCome } of runs) {
      const segment = order[turn];
      const valuation = draw(segment);
      const rule = ruleAt(market, remaining, markups(remaining, after), discounts[segment].at(-1));
      const bundle = settle(rule.decide(valuation, random), random);
      welfare += (valueOf(valuation, bundle) - reserveOf(market, bundle)) / runCount;
      for (const item of bundle) remaining[item]--;
      toCome[segment]--;
    }
  }
  return { markups, discounts, welfare, reached };
}

/** The least discount at which a bidder buys anything; Infinity if nothing is worth its reserve. */
function shortfall(
  catalogue: Catalogue,
  remaining: Remaining,
  markupOf: PriceRule,
  valuation: Valuation,
): number {
  const isFeasible = feasibility(catalogue, remaining);
  let least = Infinity;
  for (const bundle of partsOf(valuation)) {
    if (!isFeasible(bundle)) continue;
    const gain = valueOf(valuation, bundle) - reserveOf(catalogue, bundle);
    if (gain >= 0) least = Math.min(least, Math.max(0, markupOf(bundle) - gain));
  }
  return least;
}

/** `curve` holds the shortfalls, negated. Where `aim` is out of reach, all who can buy do. */
function discountFor(curve: GainCurve, aim: number): { discount: number; chance: number } {
  const reachable = curve.gains.findLastIndex((gain) => gain > -Infinity);
  if (curve.masses[reachable + 1] <= aim) {
    return { discount: Number.MAX_SAFE_INTEGER, chance: curve.masses[reachable + 1] };
  }
  const needed = -curve.gains[curve.masses.findIndex((mass) => mass >= aim) - 1];
  const [without, within] = [curve.massAbove(-needed), curve.massAbove(-needed - 1)];
  if (needed === 0) return { discount: 0, chance: within };
  return { discount: needed - 1 + (aim - without) / (within - without), chance: aim };
}
