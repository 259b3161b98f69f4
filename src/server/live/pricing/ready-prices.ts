import { LRUCache } from 'lru-cache';
import { indexOfId } from '../../../engine/market/catalogue.js';
import { situationKey, type Situation } from '../../../engine/market/situation.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { Priced } from '../../../engine/demand/demand.js';
import type { Listing } from '../../../engine/pricing/menu.js';
import type { AuctionRecord, BidderRecord, MarketRecord } from '../../floor/records.js';
import type { PricingService } from './pricing.service.js';

/** More than a run of auto-buy turns and a forecast together. */
const KEPT_MENUS = 128;

const choiceKey = (situation: Situation, offerNumber: number): string =>
  `${offerNumber}|${situationKey(situation)}`;

/** The menus of one auction that are ready, so that a step never waits for a thread. */
export class PriceBook {
  private readonly listings = new LRUCache<string, Listing>({ max: KEPT_MENUS });
  /** A bidder who changes their values lodges another object, which has no choice here yet. */
  private readonly choices = new WeakMap<ValuationSpec, { key: string; choice: Priced }>();
  private expected: Situation[] = [];
  private isLookingAhead = false;

  constructor(
    readonly market: MarketRecord,
    private readonly pricing: PricingService,
  ) {}

  listing(situation: Situation): Listing | undefined {
    return this.listings.get(situationKey(situation));
  }

  /** What auto-buy takes from that offer, if it has been worked out. */
  choice(situation: Situation, offerNumber: number, valuation: ValuationSpec): Priced | undefined {
    const known = this.choices.get(valuation);
    return known?.key === choiceKey(situation, offerNumber) ? known.choice : undefined;
  }

  /** Prices the turn of the first in `line`, and as many after it as can be foreseen. */
  async priceRun({ remaining, tally }: AuctionRecord, line: BidderRecord[]): Promise<void> {
    this.expect([]);
    const { segments } = this.market.catalogue;
    const firstOffer = tally.offers + 1;
    const turns = await this.pricing.run(this.market, {
      standing: { remaining, tally },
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
