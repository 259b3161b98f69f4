/** All that a bidder is ever told is made here. */
import { idsOf } from '../../../engine/market/bundle.js';
import type { Vocabulary } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import type { Priced } from '../../../engine/demand/demand.js';
import type {
  Allocation,
  BidderState,
  Offer,
  PricedBundle,
  Progress,
  PublicAuction,
} from '../../../protocol/bidder.js';
import { hasEnded } from '../../floor/life-cycle.js';
import {
  isHolder,
  isoTime,
  type AllocationRecord,
  type BidderRecord,
  type OfferRecord,
} from '../../floor/records.js';
import type { Replica } from '../../floor/replica.js';
import { total, type Tally } from '../../floor/tally.js';

export function stateOf(replica: Replica, bidder: BidderRecord, now: number): BidderState {
  const { catalogue } = replica.market;
  const { allocation } = bidder;
  return {
    seq: replica.auction.seq,
    status: hasEnded(replica.auction) ? 'done' : bidder.status,
    serverTime: isoTime(now),
    auction: publicAuction(replica),
    bidder: { id: bidder.id, name: bidder.name },
    number: bidder.number ?? undefined,
    autoBuy: bidder.valuation !== null || allocation?.ending === 'auto-buy',
    offer: isHolder(bidder) ? offerOf(replica, bidder.offer) : undefined,
    allocation: allocation ? receiptOf(catalogue, allocation) : undefined,
  };
}

/** Differs whenever `stateOf` would, its time and `seq` aside. */
export function stateKey({ auction }: Replica, bidder: BidderRecord): string {
  const { status, number, valuation, offer } = bidder;
  return [auction.noticeSeq, status, number, valuation === null, offer?.expiresAt].join();
}

export function progressOf({ auction, market }: Replica): Progress {
  const { seq, status, tally, remaining } = auction;
  return {
    seq,
    status,
    serving: tally.serving,
    waiting: total(tally.waiting),
    meanTurnSeconds: meanTurnSeconds(tally, market.catalogue.parallelTurns),
    remaining: byItem(market.catalogue, remaining),
  };
}

/** The time that one place in the queue takes. */
export function meanTurnSeconds({ turnMs, turns }: Tally, parallelTurns: number): number | null {
  return turns === 0 ? null : Math.round(turnMs / turns / parallelTurns) / 1000;
}

export function pricedBundle(vocabulary: Vocabulary, { bundle, price }: Priced): PricedBundle {
  return { items: idsOf(vocabulary, bundle), price: formatAmount(price, vocabulary.decimals) };
}

export function receiptOf({ decimals }: Vocabulary, allocation: AllocationRecord): Allocation {
  const { offerId, items, price, ending, at, entryHash } = allocation;
  return {
    offerId,
    items,
    price: formatAmount(price, decimals),
    ending,
    at: isoTime(at),
    entryHash,
  };
}

function offerOf({ auction, market }: Replica, { id, expiresAt, terms }: OfferRecord): Offer {
  const vocabulary = market.catalogue;
  return {
    id,
    // Closing withdraws the offer, so a bidder must not be shown time beyond it.
    expiresAt: isoTime(Math.min(expiresAt, auction.closesAt ?? Infinity)),
    options: terms.options.map((option) => pricedBundle(vocabulary, option)),
    quotes: terms.quotes,
    available: byItem(vocabulary, terms.claim.items),
  };
}

function publicAuction({ auction, market }: Replica): PublicAuction {
  const { id, name, status, turnSeconds, opensAt, closesAt } = auction;
  const { currency, decimals, items, maxUnitsPerBidder } = market.catalogue;
  return {
    id,
    name,
    status,
    currency,
    decimals,
    turnSeconds,
    maxUnitsPerBidder,
    order: auction.queueOrder,
    opensAt: opensAt === null ? null : isoTime(opensAt),
    closesAt: closesAt === null ? null : isoTime(closesAt),
    items: items.map((item) => ({ id: item.id, name: item.name, stock: item.stock })),
    keepsLodgedValues: auction.keepsLodgedValues,
    practice: auction.practice,
    commitment: auction.commitment,
  };
}

function byItem({ items }: Vocabulary, units: readonly number[]): Record<string, number> {
  return Object.fromEntries(items.map(({ id }, at) => [id, units[at]]));
}
