import fc from 'fast-check';
import { mostUnits } from '../../client/bidder/basket/limits.js';
import { PriceBook } from '../../client/bidder/basket/price-book.js';
import { shortlist, suggestions } from '../../client/bidder/basket/suggestions.js';
import { paletteOf } from '../../client/bidder/ui/palette.js';
import { search } from '../../client/bidder/ui/search.js';
import { withUnits } from '../../client/shared/bundle-units.js';

/** Each letter is a unit. */
const priced = (prices: Record<string, number>) =>
  Object.entries(prices).map(([letters, price]) => ({ items: [...letters], price: `${price}.00` }));
const letters = (bundles: { items: string[] }[]) => bundles.map(({ items }) => items.join(''));

const available = { a: 3, b: 3, c: 1 };
const options = priced({ '': 0, a: 4, b: 5, aab: 12, ab: 8, bc: 20, abc: 30 });

test('no answers, in any order, change a price that the page has shown', () => {
  const items = fc.constantFrom(['a'], ['c'], ['a', 'c'], ['c', 'a']);
  const answers = fc.array(fc.record({ items, price: fc.constantFrom('7.00', '8.00', null) }));
  const property = fc.property(items, answers, answers, (bundle, before, after) => {
    const book = PriceBook.of({ options, quotes: true }).with(before);
    fc.pre(book.priceOf(bundle) !== undefined);
    expect(book.with(after).priceOf(bundle.toReversed())).toBe(book.priceOf(bundle));
  });
  fc.assert(property, { seed: 1 });
});

test('a bundle that is not listed awaits its quote, or is not for sale if there are none', () => {
  expect(PriceBook.of({ options, quotes: true }).priceOf(['c'])).toBeUndefined();
  expect(PriceBook.of({ options, quotes: false }).priceOf(['c'])).toBeNull();
});

test('a saving or surcharge is stated once every part has its price', () => {
  const book = PriceBook.of({ options, quotes: true });
  expect(book.savingOn([...'aab'])).toBe(100);
  expect(book.savingOn([...'bc'])).toBeUndefined();
  expect(book.with(priced({ c: 11 })).savingOn([...'bc'])).toBe(-400);
  expect(book.savingOn(['a'])).toBeUndefined();
});

test('a basket is limited by the offer’s stock and by the most that one buyer may take', () => {
  const offer = { options, available, quotes: true };
  expect(mostUnits([...'ab'], 'a', offer, null)).toBe(3);
  expect(mostUnits([...'ab'], 'a', offer, 3)).toBe(2);
  expect(mostUnits([...'ab'], 'c', offer, 2)).toBe(0);
});

test('where only listed bundles sell, adding units reaches just the parts of those', () => {
  const offer = { options, available, quotes: false };
  const reached = new Set<string>();
  const grow = (basket: string[]) => {
    reached.add(basket.toSorted().join(''));
    for (const id of 'abc') {
      const units = basket.filter((each) => each === id).length + 1;
      if (units <= mostUnits(basket, id, offer, null)) grow(withUnits(basket, id, units));
    }
  };
  grow([]);
  expect([...reached].sort()).toEqual(['', 'a', 'aa', 'aab', 'ab', 'abc', 'ac', 'b', 'bc', 'c']);
});

test('suggestions add to the basket, and the largest share saved comes first', () => {
  const offer = { options, available, quotes: true };
  const book = PriceBook.of(offer).with(priced({ c: 25 }));
  // bc saves 10 of 30, abc 4 of 34, ab 1 of 9, and aab 1 of 13.
  expect(letters(suggestions(shortlist([], offer), book))).toEqual(['bc', 'abc', 'ab']);
  expect(letters(suggestions(shortlist([...'ab'], offer), book))).toEqual(['abc', 'aab']);
  const cheapParts = PriceBook.of(offer).with(priced({ c: 1 }));
  expect(letters(suggestions(shortlist([], offer), cheapParts))).toEqual(['ab', 'aab']);
});

test('a long string of items is suggested only where nothing else can be bought', () => {
  const offer = { options: priced({ abcdefgh: 50 }), available };
  expect(shortlist([], { ...offer, quotes: true })).toEqual([]);
  expect(shortlist([], { ...offer, quotes: false })).toHaveLength(1);
});

test('a search ignores case and accents, and puts whole words before parts of words', () => {
  const names = ['Lot 10', 'Crème 1', 'Lot 21', 'Lot 1', 'Bench'];
  const find = (query: string) => search(names, query, String, (name) => `${name.length} kg`);
  expect(find('LOT 1')).toEqual(['Lot 1', 'Lot 10', 'Lot 21']);
  expect(find('creme')).toEqual(['Crème 1']);
  expect(find('5 kg')).toEqual(['Lot 1', 'Bench']);
});

test('any colour of a seller’s gives text the contrast that WCAG asks for', () => {
  const luminance = (colour: string) =>
    colour
      .match(/\d+/g)!
      .map((part) => Number(part) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
      .reduce((sum, part, at) => sum + part * [0.2126, 0.7152, 0.0722][at], 0);
  const property = fc.property(fc.nat(0xffffff), (number) => {
    const palette = paletteOf(`#${number.toString(16).padStart(6, '0')}`);
    const [muted, darkMuted] = ['92 91 112', '173 172 193'];
    for (const [light, dark] of [
      ['255 255 255', palette['--seller-fill']],
      [palette['--seller-soft'], palette['--seller-text']],
      [palette['--seller-soft'], muted],
      [palette['--seller-dark-text'], palette['--seller-dark-soft']],
      [darkMuted, palette['--seller-dark-soft']],
    ]) {
      expect((luminance(light) + 0.05) / (luminance(dark) + 0.05)).toBeGreaterThanOrEqual(4.5);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[0], [0xffffff], [0xffff00]] });
});
