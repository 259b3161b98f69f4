import type { AuctionMarket } from '../../../sale/state/auction.js';
import { deadlineOf } from '../../../sale/state/order.js';
import { saleOf, withBidder, type Sale } from '../../../sale/state/sale.js';
import type { Rows } from './read-statement.js';

/** One server's copy of what is stored of a sale. It may be behind, and is never ahead. */
export interface Replica {
  sale: Sale;
  /** See `Upkeep`. */
  downMs: number;
}

export function caughtUp(replica: Replica | undefined, rows: Rows, market: AuctionMarket): Replica {
  const { wakeAt, downMs, ...auction } = rows.auction;
  const sale = { ...(replica?.sale ?? saleOf(auction, market)), auction, market };
  sale.links = sale.links.with(rows.links);
  for (const { turn, ...bidder } of rows.bidders) {
    Object.assign(sale, withBidder(sale, bidder));
    sale.turns = turn ? sale.turns.with([turn]) : sale.turns.without(bidder.id);
  }
  return { sale, downMs };
}

/** Drops those of these bidders for whom nothing is under way. They are read again if needed. */
export function withoutIdle(replica: Replica, bidderIds: Iterable<string>): Replica {
  let { bidders } = replica.sale;
  for (const id of bidderIds) {
    const { status, order } = bidders.get(id) ?? {};
    if ((status === 'invited' || status === 'done') && !deadlineOf(order))
      bidders = bidders.without(id);
  }
  return { ...replica, sale: { ...replica.sale, bidders } };
}
