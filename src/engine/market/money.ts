import { InputError } from '../errors.js';
import { decimalsOfCurrency, USUAL_DECIMALS } from './currencies.js';
import type { Amount } from './spec.js';

/** In minor units. Sums of hundreds of such amounts are still exact in a double. */
export const MAX_AMOUNT = 1e13;
export const MAX_DECIMALS = 9;

const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The market's own `decimals`, else its currency's, else 2. */
export function decimalsOf(market: { currency?: string | null; decimals?: number }): number {
  if (market.decimals !== undefined) return market.decimals;
  return market.currency ? decimalsOfCurrency(market.currency) : USUAL_DECIMALS;
}

/** A finite number that is not negative, from a number or a string. */
export function parseQuantity(amount: Amount, place: string): number {
  const quantity =
    typeof amount === 'string' && DECIMAL_NUMBER.test(amount.trim()) ? Number(amount) : amount;
  if (typeof quantity !== 'number' || Number.isNaN(quantity)) {
    throw new InputError(place, `"${String(amount).slice(0, 40)}" is not a number`);
  }
  if (quantity < 0) throw new InputError(place, `${amount} is negative`);
  if (quantity === Infinity) throw new InputError(place, `${amount} is too large`);
  return quantity + 0;
}

/** Minor units that need not be whole, such as the mean of a distribution. */
export function parseRealAmount(amount: Amount, decimals: number, place: string): number {
  const minor = parseQuantity(amount, place) * 10 ** decimals;
  if (minor >= MAX_AMOUNT + 0.5) {
    const most = formatAmount(MAX_AMOUNT, decimals);
    throw new InputError(place, `${amount} is too large; the most is ${most}`);
  }
  return minor;
}

/** Whole minor units. An amount that would need rounding is refused. */
export function parseAmount(amount: Amount, decimals: number, place: string): number {
  const minor = parseRealAmount(amount, decimals, place);
  const whole = Math.round(minor);
  // A few units in the last place are binary noise, as in 0.1 + 0.2, and not digits.
  if (Math.abs(minor - whole) > whole * 2 * Number.EPSILON) {
    throw new InputError(
      place,
      `${amount} has more digits than the market's ${decimals} decimals; round it or raise "decimals"`,
    );
  }
  return whole;
}

/** Writes 6250 as "62.50". */
export function formatAmount(minor: number | bigint, decimals: number): string {
  if (minor < 0) return `-${formatAmount(-minor, decimals)}`;
  const digits = String(minor).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
