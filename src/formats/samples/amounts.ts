import { MAX_AMOUNT } from '../../engine/market/money.js';
import { BadRow, type Notes } from './notes.js';
import type { ReadOptions } from './sample-file.js';

export const MIN_DECIMALS = 2;
const MAX_DIGITS_KEPT = 24;

/** Digits after the 15th are the noise of binary arithmetic, as in 0.30000000000000004. */
const withoutNoise = (value: number): number =>
  String(value).length > 15 ? Number(value.toPrecision(15)) : value;

/** The significant digits, and how many of them follow the decimal point. */
function digitsOf(value: number): { digits: string; decimals: number } {
  const [mantissa, exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: whole + fraction, decimals: fraction.length - Number(exponent) };
}

export const decimalsIn = (value: number): number =>
  Number.isInteger(value) ? 0 : digitsOf(value).decimals;

/** Pads with zeros, where `toFixed` would show binary noise. */
export function amountText(value: number, decimals: number): string {
  if (decimals === 0) return String(value);
  const own = digitsOf(value);
  const digits = (own.digits + '0'.repeat(decimals - own.decimals)).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** Checks that a number is money in this market, and rounds it only if asked to. */
export function checkAmount(number: number, options: ReadOptions, notes: Notes): number {
  const value = withoutNoise(number) + 0;
  const { decimals = MAX_DIGITS_KEPT } = options;
  const kept = options.decimals ?? MIN_DECIMALS;
  const most = MAX_AMOUNT / 10 ** kept;
  if (value < 0) throw new BadRow(`${value} is negative`);
  if (!(value <= most))
    throw new BadRow(`${value} is too large; with ${kept} decimals the most is ${most}`);
  if (decimalsIn(value) <= decimals) return value;
  if (!options.round) {
    const limit = options.decimals === undefined ? 'the limit of' : "the market's";
    throw new BadRow(`${value} has more digits than ${limit} ${decimals} decimals`, 'round');
  }
  notes.tally(`Amounts rounded to ${decimals} decimals`);
  // Shifting in decimal keeps 1.005 from turning into 100.49999 on the way.
  const { digits, decimals: own } = digitsOf(value);
  return Number(`${Math.round(Number(`${digits}e${decimals - own}`))}e-${decimals}`);
}
