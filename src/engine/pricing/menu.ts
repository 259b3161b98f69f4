import { bestOption, candidateBundles, type Priced } from '../demand/demand.js';
import type { Evidence } from '../learning/evidence.js';
import { bundleKey, type Bundle } from '../market/bundle.js';
import { valueOf, type Valuation } from '../market/valuation.js';
import type { PricedOutcome } from '../reduction/reduction.js';
import type { Posted, Quotes } from '../posting/quotes.js';

export type Option = Priced & Omit<PricedOutcome<Bundle>, 'outcome'>;

/** The part of a menu that is plain JSON. */
export interface Listing {
  /** The empty bundle comes first. */
  options: Option[];
  /** Whether bundles that are not listed have a price too. */
  quotes: boolean;
  movedOdds: number;
  warnings: string[];
  /** In a market that learns. */
  evidence?: Evidence;
}

/** The most quotes that a menu remembers. */
const REMEMBERED_QUOTES = 4_096;

/** The prices for one arrival: listed options, and a rule that quotes the rest. */
export class Menu {
  readonly listing: Listing;
  /** About how many numbers it keeps in memory. */
  readonly footprint: number;
  private readonly listed: Map<string, number>;
  private readonly quoted = new Map<string, number>();
  private readonly quotes?: Quotes;

  constructor({ options, movedOdds, quotes }: Posted, warnings: string[], samples = 0) {
    this.footprint = samples + 60 * options.length;
    this.listing = {
      options: options.map(({ outcome, ...option }) => ({ bundle: outcome, ...option })),
      quotes: quotes !== undefined,
      movedOdds,
      warnings,
    };
    this.listed = new Map(options.map(({ outcome, price }) => [bundleKey(outcome), price]));
    this.quotes = quotes;
  }

  /** The price of any bundle, or null if it is not for sale. */
  quote(bundle: Bundle): number | null {
    const key = bundleKey(bundle);
    const known = this.listed.get(key) ?? this.quoted.get(key);
    if (known !== undefined) return known;
    const price = this.quotes?.price(bundle) ?? Infinity;
    if (price === Infinity) return null;
    if (this.quoted.size < REMEMBERED_QUOTES) this.quoted.set(key, price);
    return price;
  }

  /** A bundle's listed price, or else the least that it may be quoted at, which is quick to find. */
  roughPrice(bundle: Bundle): number {
    return this.listed.get(bundleKey(bundle)) ?? this.quotes?.floor(bundle) ?? Infinity;
  }

  /** The first of the bidder's best `options`, unless a quoted bundle is strictly better. */
  choose(valuation: Valuation, options: readonly Priced[]): Priced {
    const { bundle, price } = options[bestOption(valuation, options)];
    const best = { bundle, price };
    return this.betterQuote(valuation, valueOf(valuation, bundle) - price) ?? best;
  }

  /** The best bundle that is not listed, if it leaves the bidder with more than `utility`. */
  betterQuote(valuation: Valuation, utility: number): Priced | null {
    const { quotes } = this;
    if (!quotes) return null;
    const liked = quotes.favourite?.(valuation);
    if (liked && this.quote(liked) === quotes.cost(liked)) {
      const price = quotes.cost(liked);
      return valueOf(valuation, liked) - price > utility ? { bundle: liked, price } : null;
    }
    // A quote takes a pass over the samples, so the cheap floor first rules out most bundles.
    const hopes = [...candidateBundles(valuation, quotes.cost), ...(liked ? [liked] : [])]
      .map((bundle) => ({ bundle, value: valueOf(valuation, bundle) }))
      .filter(({ value }) => value > utility)
      .map(({ bundle, value }) => ({ bundle, value, most: value - quotes.floor(bundle) }))
      .filter(({ most }) => most > utility)
      .sort((a, b) => b.most - a.most || a.bundle.length - b.bundle.length);
    let best: Priced | null = null;
    for (const { bundle, value, most } of hopes) {
      if (most <= utility) break;
      const price = this.quote(bundle) ?? Infinity;
      if (value - price > utility) [best, utility] = [{ bundle, price }, value - price];
    }
    return best;
  }
}
