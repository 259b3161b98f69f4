import { formatAmount, MAX_AMOUNT } from '../../../engine/market/money.js';
import { BadRow, type Notes } from '../report/notes.js';
import type { ReadOptions } from '../report/sample-file.js';

export const MIN_DECIMALS = 2;
const MAX_DIGITS_KEPT = 24;

/** A double holds this many significant digits exactly. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** The decimals of an everyday amount, found without writing it out; else -1. */
function shortDecimals(value: number): number {
  for (let decimals = 0; value * POWERS[decimals] < POWERS[EXACT_DIGITS]; decimals++) {
    if (Math.round(value * POWERS[decimals]) / POWERS[decimals] === value) return decimals;
  }
  return -1;
}

/** Later digits are the noise of binary arithmetic, as in 0.30000000000000004. */
const withoutNoise = (value: number): number =>
  shortDecimals(value) < 0 ? Number(value.toPrecision(EXACT_DIGITS)) : value;

/** The significant digits, and how many of them follow the decimal point. */
function digitsOf(value: number): { digits: string; decimals: number } {
  const [mantissa, exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: whole + fraction, decimals: fraction.length - Number(exponent) };
}

export function decimalsIn(value: number): number {
  const short = shortDecimals(value);
  return short < 0 ? Math.max(0, digitsOf(value).decimals) : short;
}

/** Pads with zeros, where `toFixed` would show binary noise. */
export function amountText(value: number, decimals: number): string {
  const minor = Math.round(value * POWERS[decimals]);
  if (minor < POWERS[EXACT_DIGITS]) return formatAmount(minor, decimals);
  const own = digitsOf(value);
  return formatAmount(BigInt(own.digits + '0'.repeat(decimals - own.decimals)), decimals);
}

/** Checks that a number is money in this market, and rounds it only if asked to. */
export function checkAmount(number: number, options: ReadOptions, notes: Notes): number {
  const { decimals = MAX_DIGITS_KEPT } = options;
  const kept = options.decimals ?? MIN_DECIMALS;
  const most = MAX_AMOUNT / POWERS[kept];
  if (number < 0) throw new BadRow(`${number} is negative`);
  if (!(number <= most)) {
    throw new BadRow(`${number} is too large; with ${kept} decimals the most is ${most}`);
  }
  const value = withoutNoise(number) + 0;
  if (decimalsIn(value) <= decimals) return value;
  if (!options.round) {
    const limit = options.decimals === undefined ? 'the limit of' : "the market's";
    throw new BadRow(`${value} has more digits than ${limit} ${decimals} decimals`, 'round');
  }
  notes.tally(`Amounts rounded to ${decimals} decimals`);
  return roundedTo(value, decimals);
}

/** Shifting in decimal keeps 1.005 from turning into 100.49999 on the way. */
export function roundedTo(value: number, decimals: number): number {
  const { digits, decimals: own } = digitsOf(value);
  return Number(`${Math.round(Number(`${digits}e${decimals - own}`))}e-${decimals}`);
}
