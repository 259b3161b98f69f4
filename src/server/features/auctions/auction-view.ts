/** An auction's rows, as an admin sees them. */
import { learntOf } from '../../../engine/learning/findings.js';
import { formatAmount } from '../../../engine/market/money.js';
import { fullStock } from '../../../engine/market/stock.js';
import type { AuctionStatus, Checkout, QueueOrder, SaleFormat } from '../../../protocol/bidder.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import type { HowToPay } from '../../../sale/state/order.js';
import { total, type Tally } from '../../../sale/state/tally.js';
import type { Auction } from '../../platform/database/generated/client.js';
import type { AuctionDto, AuctionSummaryDto, ScheduleDto } from './auction.dto.js';
import { crowdWarnings } from './crowd-warning.js';

export type FoundAuction = Auction & { followUp: { id: string } | null };

export const tallyOf = (auction: Auction): Tally => auction.tally as unknown as Tally;

export function summaryOf(auction: Auction, { catalogue }: AuctionMarket): AuctionSummaryDto {
  const { id, name, reason, practice, assignValues, round } = auction;
  const { currency, decimals } = catalogue;
  const { turns, sales, voids = 0, waiting, supply } = tallyOf(auction);
  const unitsInStock = total(supply ?? fullStock(catalogue));
  return {
    id,
    name,
    status: auction.status as AuctionStatus,
    reason,
    format: auction.format as SaleFormat,
    practice,
    assignValues,
    round,
    currency,
    decimals,
    revenue: formatAmount(auction.revenue, decimals),
    turns,
    sales: sales - voids,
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

export function detailsOf(auction: FoundAuction, market: AuctionMarket): AuctionDto {
  const { catalogue, policy, engine } = market;
  const { turnSeconds, keepsLodgedValues, commitment, followsId } = auction;
  const { staysOpen, payWithinSeconds, offlineGraceSeconds } = auction;
  const { seats, waiting, served, warnings, belief, clock, supply } = tallyOf(auction);
  return {
    ...summaryOf(auction, market),
    turnSeconds,
    keepsLodgedValues,
    staysOpen,
    payWithinSeconds,
    offlineGraceSeconds,
    checkout: auction.checkout as Checkout | null,
    howToPay: auction.howToPay as HowToPay | null,
    followsId,
    firstRoundId: auction.firstRoundId,
    followUpId: auction.followUp?.id ?? null,
    commitment,
    policy,
    engine,
    warnings: [
      ...market.warnings,
      ...warnings,
      ...crowdWarnings(auction, catalogue, tallyOf(auction)),
    ],
    learnt: belief ? learntOf(catalogue, belief, auction.endedAt ? undefined : clock) : null,
    order: auction.queueOrder as QueueOrder,
    schedule: auction.schedule as ScheduleDto | null,
    parallelTurns: catalogue.parallelTurns,
    items: catalogue.items.map((item, at) => ({
      id: item.id,
      name: item.name,
      stock: supply?.[at] ?? item.stock,
      openingStock: item.stock,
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
