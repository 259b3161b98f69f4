/** All that a bidder is ever told is made here. */
import type { Catalogue, Vocabulary } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import type {
  Allocation,
  BidderState,
  Offer,
  OrderState,
  Progress,
  PublicAuction,
} from '../../../protocol/bidder.js';
import { mayRejoin } from '../../../sale/commands/queue-rules.js';
import { formatOf } from '../../../sale/formats/formats.js';
import { pricedBundle } from '../../../sale/record/entry-of.js';
import { hasEnded, isoTime } from '../../../sale/state/auction.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import type { HowToPay, Order } from '../../../sale/state/order.js';
import { catalogueNow, type Sale } from '../../../sale/state/sale.js';
import { total, type Tally } from '../../../sale/state/tally.js';
import type { Turn, TurnResult } from '../../../sale/state/turn.js';

export function stateOf(sale: Sale, bidder: Bidder, now: number, sendsMail = false): BidderState {
  const { catalogue } = sale.market;
  // A bidder who is back for another turn is done with the last one.
  const lastResult = bidder.status === 'done' ? bidder.lastResult : null;
  const turn = sale.turns.get(bidder.id);
  return {
    seq: sale.auction.seq,
    status: hasEnded(sale.auction) ? 'done' : bidder.status,
    serverTime: isoTime(now),
    auction: publicAuction(sale),
    bidder: { id: bidder.id, name: bidder.name, email: bidder.email ?? undefined },
    number: bidder.number ?? undefined,
    turns: bidder.turns,
    mayRejoin: mayRejoin(sale, bidder) || undefined,
    isMailed: sendsMail && bidder.email !== null,
    autoBuy: bidder.valuation !== null || lastResult?.ending === 'auto-buy',
    offer: turn && offerOf(sale, turn),
    allocation: lastResult ? receiptOf(catalogue, lastResult) : undefined,
    order: bidder.order ? orderOf(catalogue, bidder.order, sale.auction.howToPay) : undefined,
  };
}

/** Differs whenever `stateOf` would, its time and `seq` aside. */
export function stateKey({ auction, turns }: Sale, bidder: Bidder): string {
  const { id, name, email, status, number, valuation, order } = bidder;
  const turn = [bidder.turns, turns.get(id)?.expiresAt, order?.payment];
  return [auction.noticeSeq, name, email, status, number, valuation === null, ...turn].join();
}

export function progressOf({ auction, market }: Sale): Progress {
  const { seq, status, tally, remaining } = auction;
  return {
    seq,
    status,
    serving: tally.serving,
    waiting: total(tally.waiting),
    meanTurnSeconds: meanTurnSeconds(tally),
    remaining: byItem(market.catalogue, remaining),
  };
}

/** Differs whenever the progress is worth sending. Nobody in a walk-in sale follows a queue. */
export function progressKey(sale?: Sale): string | undefined {
  if (!sale) return;
  const { seq, status, remaining } = sale.auction;
  return !formatOf(sale).hasQueue && status === 'open' ? remaining.join() : String(seq);
}

/** The time that one place in the queue takes. Stock may allow fewer offers than `parallelTurns`. */
export function meanTurnSeconds({ turnMs, turns, present, waiting }: Tally): number | null {
  const sideBySide = Math.max(1, total(present) - total(waiting));
  return turns === 0 ? null : Math.round(turnMs / turns / sideBySide) / 1000;
}

export function receiptOf({ decimals }: Vocabulary, result: TurnResult): Allocation {
  const { offerId, items, price, ending, at, entryHash } = result;
  return {
    offerId,
    items,
    price: formatAmount(price, decimals),
    ending,
    at: isoTime(at),
    entryHash,
  };
}

export function orderOf(
  { currency, decimals }: Catalogue,
  { id, reference, items, price: amount, payment, dueAt }: Omit<Order, 'settledAt'>,
  howToPay: HowToPay | null,
): OrderState {
  const price = formatAmount(amount, decimals);
  const { instructions = null, link = null } = (payment === 'due' && howToPay) || {};
  const blanks: Record<string, string> = { amount: price, currency: currency ?? '', reference };
  const filled = (text: string | null): string | null =>
    text && text.replace(/\{(amount|currency|reference)\}/g, (_, name: string) => blanks[name]);
  return {
    offerId: id,
    reference,
    items,
    price,
    payment,
    dueAt: dueAt === null ? null : isoTime(dueAt),
    instructions: filled(instructions),
    link: filled(link),
  };
}

function offerOf({ auction, market }: Sale, { id, expiresAt, terms }: Turn): Offer {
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

function publicAuction(sale: Sale): PublicAuction {
  const { auction } = sale;
  const { format, staysOpen, payWithinSeconds, offlineGraceSeconds, checkout } = auction;
  const { id, name, status, turnSeconds, opensAt, closesAt } = auction;
  const { currency, decimals, items, maxUnitsPerBidder } = catalogueNow(sale);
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
    format,
    staysOpen,
    payWithinSeconds,
    offlineGraceSeconds,
    checkout,
  };
}

function byItem({ items }: Vocabulary, units: readonly number[]): Record<string, number> {
  return Object.fromEntries(items.map(({ id }, at) => [id, units[at]]));
}
