import fc from 'fast-check';
import { readTypedAmount } from '../../client/bidder/values/typed-amount.js';
import { bundleName } from '../../client/shared/bundle-name.js';
import { formatMoney } from '../../client/shared/money.js';
import { formatAmount, MAX_AMOUNT } from '../../src/engine/market/money.js';

test.each([
  ['90000000000.01', 'USD', 2, 'en-US', '$90,000,000,000.01'],
  ['900719925474099.93', 'USD', 2, 'en-US', '$900,719,925,474,099.93'],
  ['1200.50', 'EUR', 2, 'de-DE', '1.200,50\u00a0€'],
  ['1200', 'JPY', 0, 'en-US', '¥1,200'],
  ['0.000125', 'USD', 6, 'en-US', '$0.000125'],
  ['1200.50', null, 2, 'en-US', '1,200.50'],
])(
  '%s in %s with %d decimals is written for %s as %s',
  (amount, currency, decimals, locale, text) => {
    expect(formatMoney(amount, { currency, decimals }, locale)).toBe(text);
  },
);

test.each([
  ['1,200', 'en-US', '1200'],
  ['1,200', 'de-DE', '1.200'],
  ['1.200', 'de-DE', '1200'],
  ['12,5', 'en-US', '12.5'],
  ['12.5', 'de-DE', '12.5'],
  ['0,125', 'en-US', '0.125'],
  ['1 200,50 €', 'fr-FR', '1200.50'],
  ['.5', 'en-US', '0.5'],
  ['7.', 'en-US', '7'],
])('"%s" typed in %s is read as %s', (text, locale, amount) => {
  expect(readTypedAmount(text, locale)).toBe(amount);
});

test.each(['', '.', '-5', '1e3', 'ten', '1.2.3', '1,2,3', '1.200,50'])(
  '"%s" is not an amount in English',
  (text) => {
    expect(readTypedAmount(text, 'en-US')).toBeUndefined();
  },
);

test('an amount copied from the page is read back unchanged', () => {
  const locales = fc.constantFrom(
    'en-US',
    'en-IN',
    'de-DE',
    'de-CH',
    'fr-FR',
    'es-ES',
    'ar-EG',
    'fa-IR',
    'he-IL',
    'bn-BD',
    'my-MM',
  );
  const property = fc.property(
    fc.integer({ min: 0, max: MAX_AMOUNT }),
    locales,
    (minor, locale) => {
      const amount = formatAmount(minor, 2);
      const shown = formatMoney(amount, { decimals: 2 }, locale);
      expect(readTypedAmount(shown, locale)).toBe(amount);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a bundle is named by its items, with repeats counted', () => {
  const items = [{ id: 'k', name: 'Keynote' }, { id: 'booth' }];
  expect(bundleName(['k', 'booth', 'booth'], items)).toBe('Keynote + 2 × booth');
  expect(bundleName([], items)).toBe('Nothing');
});

test('a name written from right to left cannot reorder its neighbours', () => {
  const items = [
    { id: 'a', name: 'كرسي' },
    { id: 'b', name: '\u2069\u202eטבלה' },
  ];
  expect(bundleName(['a', 'a', 'b'], items)).toBe('2 × \u2068كرسي\u2069 + \u2068\u202eטבלה\u2069');
});
