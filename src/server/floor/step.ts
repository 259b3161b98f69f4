import { indexOfId, type Catalogue } from '../../engine/market/catalogue.js';
import { sealEntry, type SealedEntry } from '../../sale/record/chain.js';
import type { AuditEvent } from '../../sale/record/entries.js';
import { Problem } from '../platform/errors/problem.js';
import type { WebhookEvent } from '../live/webhooks/events.js';
import type { Queue } from './queue.js';
import {
  isHolder,
  type AuctionRecord,
  type BidderRecord,
  type Holder,
  type MarketRecord,
  type OfferRecord,
} from './records.js';
import type { Changes, Replica } from './replica.js';
import type { Tally } from './tally.js';

/** Changes to one auction that are stored by one statement, all or none. Nobody sees them before. */
export class Step implements Changes {
  readonly auction: AuctionRecord;
  market: MarketRecord;
  readonly holders: Map<string, Holder>;
  /** The replica's own, since a copy would cost as much as it is long. `discard` puts it back. */
  readonly queue: Queue<BidderRecord>;
  /** Those that were made or changed, whether or not they are still open. */
  readonly offers = new Map<string, OfferRecord & { bidderId: string }>();
  readonly entries: SealedEntry[] = [];
  readonly events: WebhookEvent[] = [];
  /** The step is stored only if the database's clock is still before this. */
  validUntil = Infinity;
  private readonly changed = new Map<string, BidderRecord>();

  constructor(
    readonly base: Replica,
    readonly now: number,
  ) {
    this.auction = { ...base.auction, tally: { ...base.auction.tally } };
    this.market = base.market;
    this.holders = new Map(base.holders);
    this.queue = base.queue;
  }

  get catalogue(): Catalogue {
    return this.market.catalogue;
  }

  get tally(): Tally {
    return this.auction.tally;
  }

  get bidders(): BidderRecord[] {
    return [...this.changed.values()];
  }

  bidder(id: string): BidderRecord {
    const bidder = this.changed.get(id) ?? this.base.bidders.get(id);
    if (bidder) return bidder;
    throw new Problem('not_found', 'This auction has no such bidder.');
  }

  segmentOf({ segment }: { segment: string }): number {
    return indexOfId(this.catalogue.segments, segment, 'segment', 'segment');
  }

  /** Appends to the audit log, and gives the entry's hash. Every change needs an entry. */
  log(event: AuditEvent): string {
    const entry = sealEntry(this.auction, this.now, event);
    this.entries.push(entry);
    this.auction.seq = entry.seq;
    this.auction.lastHash = entry.hash;
    return entry.hash;
  }

  /** Follows the `log` of the change, whose `seq` tells other servers that they lack it. */
  save(record: BidderRecord): void {
    const bidder = { ...record, seq: this.auction.seq };
    const { id: bidderId, offer } = bidder;
    if (offer) this.offers.set(offer.id, { ...offer, bidderId });
    this.changed.set(bidder.id, bidder);
    this.queue.update(bidder);
    if (isHolder(bidder)) this.holders.set(bidder.id, bidder);
    else this.holders.delete(bidder.id);
  }

  /** Marks the last entry as one that changes what every bidder sees. */
  giveNotice(): void {
    this.auction.noticeSeq = this.auction.seq;
  }

  announce(event: WebhookEvent): void {
    if (!this.auction.practice) this.events.push(event);
  }

  mustCommitBefore(time: number | null): void {
    this.validUntil = Math.min(this.validUntil, time ?? Infinity);
  }

  discard(): void {
    for (const id of this.changed.keys()) {
      const committed = this.base.bidders.get(id);
      if (committed) this.queue.update(committed);
      else this.queue.remove(id);
    }
  }
}
