import { bundleKey, reserveOf, type Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import { valueOf, type Valuation } from '../market/valuation.js';
import { bestOption, candidateBundles, type Priced, type PriceRule } from '../demand/demand.js';
import type { PricedOutcome, Reduced } from '../reduction/reduction.js';

export type Option = Priced & Omit<PricedOutcome<Bundle>, 'outcome'>;

/** The part of a menu that is plain JSON. */
export interface Listing {
  /** The empty bundle comes first. */
  options: Option[];
  /** Whether bundles that are not listed have a price too. */
  quotes: boolean;
  movedOdds: number;
  warnings: string[];
}

/** The most quotes that a menu remembers. */
const REMEMBERED_QUOTES = 4_096;

/** The prices for one arrival: listed options, and a rule that quotes the rest. */
export class Menu {
  readonly listing: Listing;
  private readonly listed: Map<string, number>;
  private readonly quoted = new Map<string, number>();
  private readonly utilities: Float64Array;

  /** `cost` is the policy's cost of a bundle in whole minor units; Infinity if it cannot be had. */
  constructor(
    private readonly catalogue: Catalogue,
    private readonly samples: readonly Valuation[],
    { options, utilities, movedOdds }: Reduced<Bundle>,
    private readonly cost: PriceRule | undefined,
    warnings: string[] = [],
  ) {
    this.listing = {
      options: options.map(({ outcome, ...option }) => ({ bundle: outcome, ...option })),
      quotes: cost !== undefined,
      movedOdds,
      warnings,
    };
    this.listed = new Map(options.map(({ outcome, price }) => [bundleKey(outcome), price]));
    this.utilities = utilities;
  }

  /**
   * The price of any bundle, or null if it is not for sale. A quote tempts no sample away from its
   * listed option, so the theorem still holds on the samples, and it ignores who is asking.
   */
  quote(bundle: Bundle): number | null {
    const key = bundleKey(bundle);
    const known = this.listed.get(key) ?? this.quoted.get(key);
    if (known !== undefined) return known;
    let price = this.floorUnder(bundle);
    if (price === Infinity) return null;
    const { samples, utilities } = this;
    for (let row = 0; row < samples.length; row++) {
      price = Math.max(price, valueOf(samples[row], bundle) - utilities[row] + 1);
    }
    if (this.quoted.size < REMEMBERED_QUOTES) this.quoted.set(key, price);
    return price;
  }

  /** The first of the bidder's best `options`, unless a quoted bundle is strictly better. */
  choose(valuation: Valuation, options: readonly Priced[]): Priced {
    const { bundle, price } = options[bestOption(valuation, options)];
    const best = { bundle, price };
    return this.betterQuote(valuation, valueOf(valuation, bundle) - price) ?? best;
  }

  /** The best bundle that is not listed, if it leaves the bidder with more than `utility`. */
  betterQuote(valuation: Valuation, utility: number): Priced | null {
    if (!this.cost) return null;
    // A quote takes a pass over the samples, so the cheap floor first rules out most bundles.
    const hopes = candidateBundles(valuation, this.cost)
      .map((bundle) => ({ bundle, value: valueOf(valuation, bundle) }))
      .filter(({ value }) => value > utility)
      .map(({ bundle, value }) => ({ bundle, value, most: value - this.floorUnder(bundle) }))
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

  private floorUnder(bundle: Bundle): number {
    return Math.max(this.cost?.(bundle) ?? Infinity, reserveOf(this.catalogue, bundle));
  }
}
