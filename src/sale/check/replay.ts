import { isDeepStrictEqual } from 'node:util';
import { bundleOf, idsOf, type Bundle } from '../../engine/market/bundle.js';
import { indexOfId } from '../../engine/market/catalogue.js';
import type { Market } from '../../engine/market/market.js';
import { formatAmount } from '../../engine/market/money.js';
import { situationOf, type PastTurn } from '../../engine/market/situation.js';
import { fits, fullStock, without } from '../../engine/market/stock.js';
import type { Menu } from '../../engine/pricing/menu.js';
import { canHonour, claimOf, offerOptions, type Claim } from '../../engine/pricing/offer.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import type { AuctionStatus, PricedBundle } from '../../protocol/bidder.js';
import { Queue, rankOf } from '../../server/floor/queue.js';
import type { AuditEntry, Committed } from '../record/entries.js';

/** The record says something that cannot be so. */
export class Discrepancy extends Error {}

export function insist(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Discrepancy(otherwise);
}

type Entry<Type> = AuditEntry & { type: Type };

interface OpenOffer {
  segment: string;
  menu: Menu;
  claim: Claim;
  expiresAt: number;
}

/**
 * Runs an auction again from its record. It keeps its own count of everything, apart from the
 * server's, and the record holds no bidder's values for a price to have depended on.
 */
export class Replay {
  status: AuctionStatus = 'draft';
  readonly totals = { offers: 0, quotes: 0, sales: 0, revenue: 0n };
  private readonly market: Market;
  private readonly queue = new Queue<{ id: string; segment: string; rank: number }>();
  private readonly arrivals = new Map<string, { segment: string; hadTurn: boolean }>();
  private readonly offers = new Map<string, OpenOffer>();
  private readonly history: PastTurn[] = [];
  private readonly served: number[];
  private remaining: number[];
  /** Bidders who wait or hold an offer, by segment: now, and when they were last counted. */
  private readonly present = new Map<string, number>();
  private counted = new Map<string, number>();
  private joins = 0;
  private place = 0;
  private lastRank = 0;

  constructor(
    private readonly pricer: Pricer,
    private readonly committed: Committed,
  ) {
    this.market = pricer.setting.market;
    this.remaining = fullStock(this.market);
    this.served = this.market.segments.map(() => 0);
  }

  follow(entry: AuditEntry): void {
    switch (entry.type) {
      case 'opened':
        this.counted = new Map(this.present);
        return this.move(['draft'], 'open');
      case 'paused':
        return this.move(['open'], 'paused');
      case 'resumed':
        return this.move(['paused'], 'open');
      case 'closed':
      case 'cancelled':
        this.offers.clear();
        return this.move(['open', 'paused'], entry.type);
      case 'extended':
        return this.offers.forEach((offer) => (offer.expiresAt += entry.ms));
      case 'joined':
        return this.join(entry);
      case 'left':
        return this.leave(entry.bidder);
      case 'passed':
        return this.pass(entry.segment);
      case 'offered':
        return this.offer(entry);
      case 'quoted':
        this.totals.quotes++;
        return void this.checkPrice(entry);
      case 'allocated':
        return this.allocate(entry);
    }
  }

  private move(from: AuctionStatus[], to: AuctionStatus): void {
    insist(from.includes(this.status), `the auction cannot go from ${this.status} to ${to}`);
    this.status = to;
  }

  private join({ bidder: id, segment, number }: Entry<'joined'>): void {
    insist(!this.arrivals.has(id), 'this bidder is already waiting, or has had a turn');
    insist(number === ++this.joins, `the next queue number is ${this.joins}`);
    this.count(segment, 1);
    if (!this.queue.at(0, segment)) this.counted = new Map(this.present);
    const { order, seed } = this.committed;
    this.arrivals.set(id, { segment, hadTurn: false });
    this.queue.update({ id, segment, rank: rankOf(order, seed, number, this.lastRank) });
  }

  private leave(id: string): void {
    const arrival = this.arrivals.get(id);
    insist(arrival && !arrival.hadTurn, 'this bidder is not waiting');
    this.arrivals.delete(id);
    this.queue.remove(id);
    this.count(arrival.segment, -1);
  }

  private pass(segment: string): void {
    insist(segment === this.segmentDue(), `the next place is not for "${segment}"`);
    insist(!this.queue.at(0, segment), `a bidder of "${segment}" was waiting for this place`);
    this.place++;
    this.endTurn(segment, []);
  }

  private offer(entry: Entry<'offered'>): void {
    const { market, remaining, served, pricer } = this;
    insist(this.status === 'open', `an offer is made while the auction is ${this.status}`);
    insist(this.offers.size < market.parallelTurns, 'too many offers are open at once');
    insist(!this.offers.has(entry.offer), 'this offer is already open');
    const next = this.queue.at(0, this.segmentDue());
    insist(next?.id === entry.bidder, 'this bidder is not the next in the queue');

    const segment = this.indexOf(next.segment);
    const waiting = market.segments.map(({ id }) =>
      Math.max(0, (this.counted.get(id) ?? 0) - Number(id === next.segment)),
    );
    const history = pricer.needsHistory ? [...this.history] : undefined;
    const menu = pricer.menu(situationOf(market, { segment, remaining, served, waiting, history }));
    this.checkMenu(entry.options, menu);
    const claim = claimOf(market, remaining, menu.listing);
    const claims = [claim, ...[...this.offers.values()].map((open) => open.claim)];
    insist(canHonour(market, remaining, claims), 'the stock cannot honour all the open offers');

    const expiresAt = Date.parse(entry.expiresAt);
    this.offers.set(entry.offer, { segment: next.segment, menu, claim, expiresAt });
    this.arrivals.set(next.id, { segment: next.segment, hadTurn: true });
    this.queue.remove(next.id);
    this.lastRank = next.rank;
    this.place++;
  }

  private checkMenu(shown: PricedBundle[], { listing }: Menu): void {
    const { market } = this;
    const options = offerOptions(listing, this.committed.seed, ++this.totals.offers);
    insist(shown.length === options.length, `the menu should have ${options.length} options`);
    options.forEach(({ bundle, price }, at) => {
      const due = { items: idsOf(market, bundle), price: formatAmount(price, market.decimals) };
      if (isDeepStrictEqual(shown[at], due)) return;
      throw new Discrepancy(`option ${at + 1} is ${words(shown[at])}, and should be ${words(due)}`);
    });
  }

  private checkPrice(entry: Entry<'quoted' | 'allocated'>): [OpenOffer, Bundle, number] {
    const offer = this.offers.get(entry.offer);
    insist(offer, 'this offer is not open');
    const bundle = bundleOf(this.market, entry.items, 'items');
    const price = offer.menu.quote(bundle);
    insist(price !== null, `the offer does not cover ${words(entry)}`);
    const due = formatAmount(price, this.market.decimals);
    insist(entry.price === due, `${words(entry)} should be at ${due}`);
    return [offer, bundle, price];
  }

  private allocate(entry: Entry<'allocated'>): void {
    const [offer, bundle, price] = this.checkPrice(entry);
    const isLate = Date.parse(entry.at) >= offer.expiresAt;
    insist(entry.ending !== 'expired' || isLate, 'the offer is taken away before its deadline');
    if (bundle.length > 0) {
      insist(['chosen', 'auto-buy'].includes(entry.ending), 'something is sold without a choice');
      insist(this.status === 'open', `a sale is made while the auction is ${this.status}`);
      insist(!isLate, "a sale is made after the offer's deadline");
      insist(fits(this.market, this.remaining, bundle), 'more is sold than there is');
      this.remaining = without(this.remaining, bundle);
      this.totals.sales++;
      this.totals.revenue += BigInt(price);
    }
    this.offers.delete(entry.offer);
    this.count(offer.segment, -1);
    this.endTurn(offer.segment, bundle);
  }

  private endTurn(id: string, bundle: Bundle): void {
    const segment = this.indexOf(id);
    this.served[segment]++;
    this.history.push({ segment, bundle });
    this.counted = new Map(this.present);
  }

  private count(segment: string, change: number): void {
    this.present.set(segment, (this.present.get(segment) ?? 0) + change);
  }

  private segmentDue(): string | undefined {
    const segment = this.market.order?.[this.place];
    return segment === undefined ? undefined : this.market.segments[segment].id;
  }

  private indexOf(segment: string): number {
    return indexOfId(this.market.segments, segment, 'segment', 'segment');
  }
}

const words = ({ items, price }: PricedBundle): string =>
  `${items.join('+') || 'nothing'} at ${price}`;
