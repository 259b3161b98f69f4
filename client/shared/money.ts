import { formatAmount } from '../../src/engine/market/money.js';
import { isolate } from './isolate.js';

/** What a market says about its money. */
export interface Denomination {
  currency?: string | null;
  decimals: number;
}

// Making a format takes far longer than using one, and a menu has hundreds of prices.
const formats = new Map<string, Intl.NumberFormat>();

/**
 * An amount in major units as the reader's locale writes it, with exactly the market's decimals.
 * A decimal string never passes through a float, so no digit of it is lost. A number is for means.
 */
export function formatMoney(
  amount: string | number,
  { currency, decimals }: Denomination,
  locale?: string,
): string {
  const isIsoCode = /^[a-z]{3}$/i.test(currency ?? '');
  const key = `${locale} ${currency} ${decimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      ...(currency && isIsoCode && { style: 'currency', currency }),
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(key, format);
  const text = format.format(amount as number | `${number}`);
  return isolate(currency && !isIsoCode ? `${text}\u00a0${currency}` : text);
}

/** As `formatMoney`, from whole minor units. */
export function formatMinor(minor: number, denomination: Denomination): string {
  return formatMoney(formatAmount(minor, denomination.decimals), denomination);
}
