/** What an offer is worth to one bidder. This runs on their side, so their values stay there. */
import { bundleKey, bundleOf, contains, idsOf, type Bundle } from '../engine/market/bundle.js';
import type { Vocabulary } from '../engine/market/catalogue.js';
import { valueOf, type Valuation } from '../engine/market/valuation.js';
import { bestOption, candidateBundles, type Priced } from '../engine/demand/demand.js';
import type { Offer, PricedBundle, PublicAuction } from '../protocol/bidder.js';
import { BidderError } from './bidder-error.js';
import type { Bidder } from './bidder.js';

/** Enough for every bundle of five items. */
export const MOST_QUOTES_AT_ONCE = 31;

/** The same for any order of the same items. */
export function bundleId(items: readonly string[]): string {
  return JSON.stringify(items.toSorted());
}

/**
 * A price from the server, which has all of the market's decimals. A bundle's may be above the
 * largest amount that a market file takes.
 */
export const minorUnits = (price: string): number => Number(price.replace('.', ''));

/** Each option's value less its price, in minor units, and the index of the first best. */
export function appraise(
  vocabulary: Vocabulary,
  valuation: Valuation,
  options: readonly PricedBundle[],
): { savings: number[]; best: number } {
  const priced = readOptions(vocabulary, options);
  return {
    savings: priced.map(({ bundle, price }) => valueOf(valuation, bundle) - price),
    best: bestOption(valuation, priced),
  };
}

/** Bundles that the offer does not list and that might beat all it does, likeliest first. */
export function unlistedWishes(
  auction: Vocabulary & Pick<PublicAuction, 'maxUnitsPerBidder'>,
  valuation: Valuation,
  offer: Pick<Offer, 'options' | 'available'>,
): string[][] {
  const priced = readOptions(auction, offer.options);
  const listed = new Set(priced.map(({ bundle }) => bundleKey(bundle)));
  const best = priced[bestOption(valuation, priced)];
  const toBeat = valueOf(valuation, best.bundle) - best.price;

  const isCovered = (bundle: Bundle): boolean =>
    bundle.length <= (auction.maxUnitsPerBidder ?? Infinity) &&
    bundle.every((item, at) => at - bundle.indexOf(item) < offer.available[auction.items[item].id]);
  // A quote is never below the price of a listed part.
  const leastPrice = (bundle: Bundle): number =>
    priced.reduce(
      (least, part) => (part.price > least && contains(bundle, part.bundle) ? part.price : least),
      0,
    );

  const candidates = candidateBundles(valuation, (bundle) =>
    isCovered(bundle) ? leastPrice(bundle) : Infinity,
  );
  return [...new Map(candidates.map((bundle) => [bundleKey(bundle), bundle])).values()]
    .filter((bundle) => isCovered(bundle) && !listed.has(bundleKey(bundle)))
    .map((bundle) => ({ bundle, mostSaving: valueOf(valuation, bundle) - leastPrice(bundle) }))
    .filter(({ mostSaving }) => mostSaving > toBeat)
    .sort((a, b) => b.mostSaving / b.bundle.length - a.mostSaving / a.bundle.length)
    .map(({ bundle }) => idsOf(auction, bundle));
}

/** A bundle's price, or null if the offer does not sell it. */
export function quoteIfSold(
  bidder: Bidder,
  offerId: string,
  items: string[],
): Promise<string | null> {
  return bidder.quote(offerId, items).catch((error: unknown) => {
    if (error instanceof BidderError && error.code === 'not_on_offer') return null;
    throw error;
  });
}

/** Asks for the first few of `bundles`. Those that are not for sale are asked but not quoted. */
export async function quoteSome(
  bidder: Bidder,
  offerId: string,
  bundles: string[][],
): Promise<{ asked: string[][]; quoted: PricedBundle[] }> {
  const asked = bundles.slice(0, MOST_QUOTES_AT_ONCE);
  const quotes = asked.map(async (items) => {
    const price = await quoteIfSold(bidder, offerId, items);
    return price === null ? [] : [{ items, price }];
  });
  return { asked, quoted: (await Promise.all(quotes)).flat() };
}

function readOptions(vocabulary: Vocabulary, options: readonly PricedBundle[]): Priced[] {
  return options.map(({ items, price }) => ({
    bundle: bundleOf(vocabulary, items, 'offer'),
    price: minorUnits(price),
  }));
}
