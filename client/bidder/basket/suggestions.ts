/** Which of an offer's listed bundles are worth a look. The samples chose each of them. */
import { minorUnits } from '../../../src/bidder/appraisal.js';
import type { PricedBundle } from '../../../src/bidder/index.js';
import { holds } from '../../shared/bundle-units.js';
import type { Limits } from './limits.js';
import type { PriceBook } from './price-book.js';

const SHORTLIST = 12;
const SUGGESTIONS = 3;
/** More than this cannot be taken in at a glance. */
const MOST_ITEMS_MORE = 4;

export const smallestFirst = (a: PricedBundle, b: PricedBundle): number =>
  a.items.length - b.items.length || minorUnits(a.price) - minorUnits(b.price);

/** The smallest listed bundles that add to the basket. */
export function shortlist(basket: string[], { options, quotes }: Limits): PricedBundle[] {
  const inBasket = new Set(basket).size;
  return options
    .filter(({ items }) => items.length > Math.max(1, basket.length) && holds(items, basket))
    .filter(({ items }) => !quotes || new Set(items).size - inBasket <= MOST_ITEMS_MORE)
    .sort(smallestFirst)
    .slice(0, SHORTLIST);
}

/** Those that save the largest share of what their parts cost, and none with a surcharge. */
export function suggestions(shortlisted: PricedBundle[], book: PriceBook): PricedBundle[] {
  const shareSaved = ({ items, price }: PricedBundle): number => {
    const saving = book.savingOn(items) ?? 0;
    return saving / Math.max(1, minorUnits(price) + saving);
  };
  return shortlisted
    .filter((bundle) => shareSaved(bundle) >= 0)
    .sort((a, b) => shareSaved(b) - shareSaved(a))
    .slice(0, SUGGESTIONS);
}
