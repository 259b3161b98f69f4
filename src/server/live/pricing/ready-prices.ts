import { LRUCache } from 'lru-cache';
import type { Priced } from '../../../engine/demand/demand.js';
import { bundleKey, type Bundle } from '../../../engine/market/bundle.js';
import { indexOfId } from '../../../engine/market/catalogue.js';
import { situationKey, type Situation } from '../../../engine/market/situation.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { Listing } from '../../../engine/pricing/menu.js';
import type { Prices } from '../../../sale/commands/prices.js';
import type { Auction, AuctionMarket } from '../../../sale/state/auction.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import { clockOf } from '../../../sale/state/clock.js';
import { pricedStanding } from '../../../sale/state/rush.js';
import type { PricingService } from './pricing.service.js';

/** More than a run of auto-buy turns and a forecast together. */
const KEPT_MENUS = 128;
/** A quote is needed only until its request has been tried again. */
const KEPT_QUOTES = 1024;

const choiceKey = (situation: Situation, offerNumber: number): string =>
  `${offerNumber}|${situationKey(situation)}`;

const quoteKey = (situation: Situation, bundle: Bundle): string =>
  `${bundleKey(bundle)}|${situationKey(situation)}`;

/** The prices of one auction that are ready, so that a step never waits for a thread. */
export class ReadyPrices implements Prices {
  private readonly listings = new LRUCache<string, Listing>({ max: KEPT_MENUS });
  private readonly quotes = new LRUCache<string, { price: number | null }>({ max: KEPT_QUOTES });
  /** A bidder who changes their values lodges another object, which has no choice here yet. */
  private readonly choices = new WeakMap<ValuationSpec, { key: string; choice: Priced }>();
  private expected: Situation[] = [];
  private isLookingAhead = false;

  constructor(
    readonly market: AuctionMarket,
    private readonly pricing: PricingService,
  ) {}

  listing(situation: Situation): Listing | undefined {
    return this.listings.get(situationKey(situation));
  }

  quote(situation: Situation, bundle: Bundle): number | null | undefined {
    return this.quotes.get(quoteKey(situation, bundle))?.price;
  }

  choice(situation: Situation, offerNumber: number, valuation: ValuationSpec): Priced | undefined {
    const known = this.choices.get(valuation);
    return known?.key === choiceKey(situation, offerNumber) ? known.choice : undefined;
  }

  async priceBundle(situation: Situation, bundle: Bundle): Promise<void> {
    const price = await this.pricing.quote(this.market, situation, bundle);
    this.quotes.set(quoteKey(situation, bundle), { price });
  }

  /** Prices the turn of the first in `line`, and as many after it as can be foreseen. */
  async priceRun(auction: Auction, line: Bidder[], now: number): Promise<void> {
    const { tally } = auction;
    this.expect([]);
    const { segments } = this.market.catalogue;
    const firstOffer = tally.offers + 1;
    const turns = await this.pricing.run(this.market, {
      standing: pricedStanding(auction),
      isRush: tally.moment !== undefined,
      clock: clockOf(auction, now),
      firstOffer,
      line: line.map(({ segment, valuation }) => ({
        segment: indexOfId(segments, segment, 'segment', 'segment'),
        valuation,
      })),
    });
    turns.forEach(({ situation, listing, choice }, at) => {
      this.listings.set(situationKey(situation), listing);
      const { valuation } = line[at];
      const key = choiceKey(situation, firstOffer + at);
      if (valuation && choice) this.choices.set(valuation, { key, choice });
    });
  }

  /** Prices these in the background, in order, in place of any expected before. */
  expect(situations: Situation[]): void {
    this.expected = situations;
    if (!this.isLookingAhead) void this.lookAhead();
  }

  /** One at a time, so that a menu that is needed now waits behind at most one guess. */
  private async lookAhead(): Promise<void> {
    this.isLookingAhead = true;
    try {
      for (let situation; (situation = this.expected.shift());) {
        if (this.listing(situation)) continue;
        this.listings.set(situationKey(situation), await this.pricing.list(this.market, situation));
      }
    } catch {
      // If that turn does come, it is priced again and its failure is reported then.
    }
    this.isLookingAhead = false;
  }
}
