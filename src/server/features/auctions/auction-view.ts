/** An auction's rows, as an admin sees them. */
import { learntOf } from '../../../engine/learning/findings.js';
import { formatAmount } from '../../../engine/market/money.js';
import { fullStock } from '../../../engine/market/stock.js';
import type { AuctionStatus, QueueOrder } from '../../../protocol/bidder.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import { total, type Tally } from '../../../sale/state/tally.js';
import type { Auction } from '../../platform/database/generated/client.js';
import type { AuctionDto, AuctionSummaryDto, ScheduleDto } from './auction.dto.js';

export const tallyOf = (auction: Auction): Tally => auction.tally as unknown as Tally;

export function summaryOf(auction: Auction, { catalogue }: AuctionMarket): AuctionSummaryDto {
  const { id, name, reason, practice } = auction;
  const { currency, decimals } = catalogue;
  const { turns, sales, waiting } = tallyOf(auction);
  const unitsInStock = total(fullStock(catalogue));
  return {
    id,
    name,
    status: auction.status as AuctionStatus,
    reason,
    practice,
    currency,
    decimals,
    revenue: formatAmount(auction.revenue, decimals),
    turns,
    sales,
    waiting: total(waiting),
    unitsInStock,
    unitsSold: unitsInStock - total(auction.remaining),
    createdAt: auction.createdAt.toISOString(),
    opensAt: auction.opensAt?.toISOString() ?? null,
    closesAt: auction.closesAt?.toISOString() ?? null,
    openedAt: auction.openedAt?.toISOString() ?? null,
    endedAt: auction.endedAt?.toISOString() ?? null,
  };
}

export function detailsOf(auction: Auction, market: AuctionMarket): AuctionDto {
  const { catalogue, policy, engine } = market;
  const { turnSeconds, keepsLodgedValues, commitment } = auction;
  const { seats, waiting, served, warnings, belief, clock } = tallyOf(auction);
  return {
    ...summaryOf(auction, market),
    turnSeconds,
    keepsLodgedValues,
    commitment,
    policy,
    engine,
    warnings: [...market.warnings, ...warnings],
    learnt: belief ? learntOf(catalogue, belief, auction.endedAt ? undefined : clock) : null,
    order: auction.queueOrder as QueueOrder,
    schedule: auction.schedule as ScheduleDto | null,
    parallelTurns: catalogue.parallelTurns,
    items: catalogue.items.map((item, at) => ({
      ...item,
      remaining: auction.remaining[at],
      reserve: formatAmount(item.reserve, catalogue.decimals),
    })),
    segments: catalogue.segments.map((segment, at) => ({
      ...segment,
      seats: seats[at],
      waiting: waiting[at],
      served: served[at],
    })),
  };
}
