/** An auction's rows, as an admin sees them. */
import { compareBundles } from '../../../engine/market/bundle.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import { fullStock } from '../../../engine/market/stock.js';
import type { AuctionStatus, QueueOrder, TurnEnding } from '../../../protocol/bidder.js';
import { pricedBundle } from '../../../sale/record/entry-of.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import { total, type Tally } from '../../../sale/state/tally.js';
import type { OfferTerms } from '../../../sale/state/turn.js';
import type {
  Allocation,
  Auction,
  Bidder,
  Offer,
} from '../../platform/database/generated/client.js';
import type { AuctionDto, AuctionSummaryDto, ScheduleDto } from './auction.dto.js';
import type { AllocationDto, PostedPricesDto } from './results.dto.js';

const OPTIONS_SHOWN = 24;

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
  const { seats, waiting, served, warnings } = tallyOf(auction);
  return {
    ...summaryOf(auction, market),
    turnSeconds,
    keepsLodgedValues,
    commitment,
    policy,
    engine,
    warnings: [...market.warnings, ...warnings],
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

export function allocationOf(
  row: Allocation & { bidder: Pick<Bidder, 'name' | 'segment'> },
  { decimals }: Catalogue,
): AllocationDto {
  const { turn, bidderId, bidder, offerId, items, entryHash } = row;
  return {
    turn,
    bidderId,
    bidderName: bidder.name,
    segment: bidder.segment,
    offerId,
    items,
    price: formatAmount(row.price, decimals),
    ending: row.ending as TurnEnding,
    at: row.at.toISOString(),
    entryHash,
  };
}

export function postedPricesOf(offer: Offer, catalogue: Catalogue): PostedPricesDto {
  const { situation, options } = offer.terms as unknown as OfferTerms;
  const bundles = options.filter(({ bundle }) => bundle.length > 0);
  return {
    number: offer.number,
    segment: catalogue.segments[situation.segment].id,
    at: offer.madeAt.toISOString(),
    options: bundles
      .sort((a, b) => compareBundles(a.bundle, b.bundle))
      .slice(0, OPTIONS_SHOWN)
      .map((option) => pricedBundle(catalogue, option)),
    optionCount: bundles.length,
  };
}
