import { reserveOf } from '../../market/bundle.js';
import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import { feasibility, fullStock, type Remaining } from '../../market/stock.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import { GainCurve } from '../../planning/gain-curve.js';
import type { PriceRule } from '../../pricing/demand.js';
import { settle } from '../../pricing/odds.js';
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

/**
 * Plays many sales side by side, and before each turn finds the least discount at which a segment's
 * bidder wins often enough across them. Null if even the reserves do not bring a segment its rate.
 */
export function calibrate(
  { market, samples, stream }: Setting,
  markups: Markups,
  rates: readonly number[],
  runCount: number,
): Calibration | null {
  const random = stream('fair runs');
  const pickers = samples.map(({ weights }) => weightedPicker(weights));
  const draw = (segment: number): Valuation =>
    samples[segment].valuations[pickers[segment](random)];
  const everyone = expectedBidders(market);
  const runs = Array.from({ length: runCount }, () => ({
    order: market.order ?? shuffled(plannedBidders(market), random),
    remaining: fullStock(market),
    toCome: market.segments.map(({ count }) => count),
  }));
  const discounts = rates.map((): number[] => []);
  const reached = rates.map(() => 0);
  const errorIn = (rate: number, draws: number): number => Math.sqrt((rate * (1 - rate)) / draws);
  let welfare = 0;

  for (let turn = 0; turn < everyone; turn++) {
    const after = everyone - turn - 1;
    for (const [segment, rate] of rates.entries()) {
      if (rate === 0 || (market.order && market.order[turn] !== segment)) continue;
      const turns = market.order ? market.segments[segment].count : everyone;
      // In a random order, a run is as likely to bring this segment next as it has bidders left.
      const likely = runs.filter(({ toCome }) => toCome[segment] > 0);
      const total = likely.reduce((sum, { toCome }) => sum + toCome[segment], 0);
      const shortfalls = likely.map(({ remaining, toCome }) => ({
        gain: -shortfall(market, remaining, markups(remaining, after), draw(segment)),
        mass: toCome[segment] / total,
      }));
      // Aims above the rate by the bias of a sample quantile and two standard errors of the mean.
      const aim = rate * (1 + 1 / runCount) + 2 * errorIn(rate, runCount * turns);
      const { discount, chance } = discountFor(new GainCurve(shortfalls), aim);
      if (total > 0 && chance < rate - 4 * errorIn(rate, likely.length) - 1e-9) return null;
      discounts[segment].push(discount);
      reached[segment] += (total > 0 ? chance : rate) / turns;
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
  const isMet = rates.every((rate, segment) => reached[segment] > rate - 1e-9);
  return isMet ? { markups, discounts, welfare } : null;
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
  if (reachable < 0) return { discount: 0, chance: 0 };
  if (curve.masses[reachable + 1] <= aim) {
    return { discount: Number.MAX_SAFE_INTEGER, chance: curve.masses[reachable + 1] };
  }
  const needed = -curve.gains[curve.masses.findIndex((mass) => mass >= aim) - 1];
  const [without, within] = [curve.massAbove(-needed), curve.massAbove(-needed - 1)];
  if (needed === 0) return { discount: 0, chance: within };
  return { discount: needed - 1 + (aim - without) / (within - without), chance: aim };
}
