import { plainDigits } from '../ui/digits.js';

/**
 * An amount as a person types it, as a decimal string, or nothing if it is not one. The locale
 * settles "1,200". A mark that cannot be grouping thousands, as in "12,5", is a decimal mark.
 */
export function readTypedAmount(text: string, locale?: string): string | undefined {
  const parts = new Intl.NumberFormat(locale).formatToParts(0.5);
  const usesComma = parts.some(({ type, value }) => type === 'decimal' && value === ',');
  const grouped = usesComma
    ? /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/
    : /^([1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/;
  // U+066C and U+066B are the Arabic marks for thousands and for decimals.
  const bare = plainDigits(text)
    .replace(/[\s'’\u066c\p{Sc}]/gu, '')
    .replace('\u066b', usesComma ? ',' : '.');
  const [, whole = '', fraction = ''] =
    grouped.exec(bare) ?? /^(\d*)(?:[.,](\d*))?$/.exec(bare) ?? [];
  if (!whole && !fraction) return undefined;
  return (whole.replace(/\D/g, '') || '0') + (fraction && `.${fraction}`);
}
