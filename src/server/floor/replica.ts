import { Queue } from './queue.js';
import {
  isHolder,
  type AuctionRecord,
  type BidderRecord,
  type Holder,
  type MarketRecord,
} from './records.js';

/** An auction at one `seq`, and those of its bidders that changed or were asked for. */
export interface Changes {
  auction: AuctionRecord;
  market: MarketRecord;
  bidders: BidderRecord[];
}

/** One server's copy of what is committed of an auction. It may be behind, and is never ahead. */
export class Replica {
  /** All who wait or hold an offer, and others for as long as this server has a use for them. */
  readonly bidders = new Map<string, BidderRecord>();
  readonly holders = new Map<string, Holder>();
  readonly queue = new Queue<BidderRecord>();

  constructor(
    public auction: AuctionRecord,
    public market: MarketRecord,
  ) {}

  apply({ auction, market, bidders }: Changes): void {
    this.auction = auction;
    this.market = market;
    for (const bidder of bidders) {
      this.bidders.set(bidder.id, bidder);
      this.queue.update(bidder);
      if (isHolder(bidder)) this.holders.set(bidder.id, bidder);
      else this.holders.delete(bidder.id);
    }
  }

  /** Drops a bidder who is neither waiting nor holding an offer. */
  release(id: string): void {
    if (this.bidders.get(id)?.rank === null && !this.holders.has(id)) this.bidders.delete(id);
  }
}
