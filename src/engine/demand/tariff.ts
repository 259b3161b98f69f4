import type { Bundle } from '../market/bundle.js';
import type { Clause } from '../market/valuation.js';
import type { PriceRule } from './demand.js';

/** A bundle comes to an amount for the units of each of its items, and one for its size. */
export interface Tariff {
  units(item: number, count: number): number;
  size(count: number): number;
}

/** An amount for every bundle in stock. A tariff is the better form, since demand is quick under it. */
export type Schedule = Tariff | PriceRule;

export const isTariff = (schedule: Schedule): schedule is Tariff => typeof schedule !== 'function';

export function ruleOf(schedule: Schedule): PriceRule {
  if (!isTariff(schedule)) return schedule;
  return (bundle: Bundle) => {
    let amount = schedule.size(bundle.length);
    for (let at = 0, first = 0; at < bundle.length; at++) {
      if (at + 1 < bundle.length && bundle[at + 1] === bundle[at]) continue;
      amount += schedule.units(bundle[at], at + 1 - first);
      first = at + 1;
    }
    return amount;
  };
}

export function scaledBy(scale: number, schedule: Schedule): Schedule {
  if (scale === 1) return schedule;
  if (!isTariff(schedule)) return (bundle) => scale * schedule(bundle);
  return {
    units: (item, count) => scale * schedule.units(item, count),
    size: (count) => scale * schedule.size(count),
  };
}

/** Under a tariff, the best bundle of each size is a clause's first items by value less price. */
export class Ranking {
  readonly items: Int32Array;
  readonly values: Float64Array;
  readonly gains: Float64Array;

  constructor(items: number) {
    this.items = new Int32Array(items);
    this.values = new Float64Array(items);
    this.gains = new Float64Array(items);
  }

  /** Ranks the items that are worth their own part of the price, and counts them. */
  rank(clause: Clause, prices: Float64Array): number {
    const { items, values, gains } = this;
    let count = 0;
    for (let entry = 0; entry < clause.items.length; entry++) {
      const value = clause.values[entry];
      const gain = value - prices[clause.items[entry]];
      if (value === 0 || gain < 0) continue;
      let at = count++;
      for (; at > 0 && gains[at - 1] < gain; at--) {
        items[at] = items[at - 1];
        values[at] = values[at - 1];
        gains[at] = gains[at - 1];
      }
      items[at] = clause.items[entry];
      values[at] = value;
      gains[at] = gain;
    }
    return count;
  }

  firstOf(count: number): Bundle {
    const bundle: number[] = [];
    for (let entry = 0; entry < count; entry++) {
      let at = entry;
      for (; at > 0 && bundle[at - 1] > this.items[entry]; at--) bundle[at] = bundle[at - 1];
      bundle[at] = this.items[entry];
    }
    return bundle;
  }
}
