import type { Highs } from '../../highs.js';
import { contains, type Bundle } from '../../market/bundle.js';
import type { Bid } from '../../market/valuation.js';
import { LinearProgram } from '../../optimum/linear-program.js';

/** A submodular bidder must bid on each part of a bundle, and may have fewer bids than this. */
const MOST_PARTS = 2 ** 14;
/** Amounts are rounded to minor units, which may hide this share of a small bid from its split. */
const MOST_ROUNDING = 0.01;

/** One item of a bundle. A part is numbered by its units of each item, times their strides. */
interface Digit {
  item: number;
  units: number;
  stride: number;
}

export interface BidSplit {
  /** For each unit of the bundle. Null if there is no split, or there are too many parts to tell. */
  values: number[] | null;
  /** Very roughly, microseconds. */
  work: number;
}

/**
 * Splits a bid's value among its units, so that no part of its bundle gets more than `bids` make
 * it worth. Bids are XOS just when each of them has such a split.
 */
export function splitBid(bids: readonly Bid[], { bundle, value }: Bid, highs: Highs): BidSplit {
  const digits = digitsOf(bundle);
  const count = digits.reduce((parts, { units }) => parts * (units + 1), 1);
  if (count > MOST_PARTS) return { values: null, work: 1 };
  const worth = worthOfParts(
    bids.filter((bid) => contains(bundle, bid.bundle)),
    digits,
    count,
  );
  let work = 1 + (count * digits.length) / 50;

  const least = value - Math.min((bundle.length + 1) / 2, MOST_ROUNDING * value);
  const isEnough = (rates: number[]): boolean => sumOf(count - 1, digits, rates) >= least;
  if (!isEnough(digits.map(({ stride }) => worth[stride]))) return { values: null, work };

  let rates = shrunkToFit(marginalRates(digits, worth), digits, worth);
  if (!isEnough(rates) && digits.length > 1) {
    const best = bestRates(digits, worth, highs);
    rates = shrunkToFit(best.rates, digits, worth);
    work += best.work;
  }
  const values = digits.flatMap(({ units }, at) => Array<number>(units).fill(rates[at]));
  return { values: isEnough(rates) ? values : null, work };
}

function digitsOf(bundle: Bundle): Digit[] {
  const digits: Digit[] = [];
  for (const item of bundle) {
    const last = digits.at(-1);
    if (last?.item === item) last.units++;
    else digits.push({ item, units: 1, stride: last ? last.stride * (last.units + 1) : 1 });
  }
  return digits;
}

function unitsIn(part: number, { units, stride }: Digit): number {
  return Math.floor(part / stride) % (units + 1);
}

/** What a part gets, at a rate for a unit of each item. */
function sumOf(part: number, digits: readonly Digit[], rates: readonly number[]): number {
  return digits.reduce((sum, digit, at) => sum + unitsIn(part, digit) * rates[at], 0);
}

function worthOfParts(bids: readonly Bid[], digits: readonly Digit[], count: number): number[] {
  const worth = Array<number>(count).fill(0);
  const strides = new Map(digits.map(({ item, stride }) => [item, stride]));
  for (const { bundle, value } of bids) {
    const part = bundle.reduce((sum, item) => sum + strides.get(item)!, 0);
    worth[part] = Math.max(worth[part], value);
  }
  for (let part = 1; part < count; part++) {
    for (const digit of digits) {
      if (unitsIn(part, digit)) worth[part] = Math.max(worth[part], worth[part - digit.stride]);
    }
  }
  return worth;
}

/** What each item's units add to the items before it, which is a split if values are submodular. */
function marginalRates(digits: readonly Digit[], worth: readonly number[]): number[] {
  return digits.map(
    ({ units, stride }) => (worth[stride * (units + 1) - 1] - worth[stride - 1]) / units,
  );
}

/** The rates that give the whole bundle most. */
function bestRates(
  digits: readonly Digit[],
  worth: readonly number[],
  highs: Highs,
): { rates: number[]; work: number } {
  const whole = worth[worth.length - 1];
  const program = new LinearProgram();
  const rows = worth.map((value) => program.addRow(value / whole));
  for (const digit of digits) {
    const entries = rows.map((row, part) => [row, unitsIn(part, digit)] as const);
    program.addColumn(
      digit.units,
      entries.filter(([, units]) => units > 0),
    );
  }
  const { values, work } = program.solve(highs);
  return { rates: Array.from(values, (share) => Math.max(0, share * whole)), work };
}

function shrunkToFit(
  rates: readonly number[],
  digits: readonly Digit[],
  worth: readonly number[],
): number[] {
  const shrink = worth.reduce((most, value, part) => {
    const sum = sumOf(part, digits, rates);
    return sum > value ? Math.min(most, value / sum) : most;
  }, 1);
  return rates.map((rate) => shrink * rate);
}
