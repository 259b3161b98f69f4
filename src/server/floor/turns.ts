/** How a bidder enters the queue, gets an offer and finishes their turn. */
import { randomUUID } from 'node:crypto';
import { idsOf, NOTHING } from '../../engine/market/bundle.js';
import { formatAmount } from '../../engine/market/money.js';
import type { Priced } from '../../engine/demand/demand.js';
import type { TurnEnding } from '../../protocol/bidder.js';
import { pricedBundle } from '../live/broadcast/bidder-view.js';
import { rankOf } from './queue.js';
import {
  isoTime,
  type AllocationRecord,
  type BidderRecord,
  type Holder,
  type OfferTerms,
} from './records.js';
import type { Step } from './step.js';
import { afterTurn, plus, type Standing } from './tally.js';

export const EMPTY_HANDED: Priced = { bundle: NOTHING, price: 0 };

export function enqueue(step: Step, bidder: BidderRecord): void {
  const { tally } = step;
  const segment = step.segmentOf(bidder);
  const number = ++tally.joins;
  tally.present = plus(tally.present, segment, 1);
  if (tally.waiting[segment] === 0) tally.counted = tally.present;
  tally.waiting = plus(tally.waiting, segment, 1);
  step.log({ type: 'joined', bidder: bidder.id, segment: bidder.segment, number });
  const rank = rankOf(step.auction.queueOrder, step.market.seed, number, tally.lastRank);
  step.save({ ...bidder, status: 'queued', number, rank });
}

export function dequeue(step: Step, bidder: BidderRecord): void {
  const { tally } = step;
  const segment = step.segmentOf(bidder);
  tally.present = plus(tally.present, segment, -1);
  tally.waiting = plus(tally.waiting, segment, -1);
  step.log({ type: 'left', bidder: bidder.id });
  step.save({ ...bidder, status: 'invited', number: null, rank: null, valuation: null });
}

export const endOfTurn = ({ now, auction }: Step): number =>
  now + Math.round(auction.turnSeconds * 1000);

export function makeOffer(step: Step, bidder: BidderRecord, terms: OfferTerms): Holder {
  const { tally } = step;
  const segment = step.segmentOf(bidder);
  tally.seats = plus(tally.seats, segment, -1);
  tally.waiting = plus(tally.waiting, segment, -1);
  tally.serving = bidder.number;
  tally.lastRank = bidder.rank ?? 0;
  usePlace(step);
  const [id, expiresAt] = [randomUUID(), endOfTurn(step)];
  step.log({
    type: 'offered',
    offer: id,
    bidder: bidder.id,
    expiresAt: isoTime(expiresAt),
    options: terms.options.map((option) => pricedBundle(step.catalogue, option)),
  });
  const offer = { id, number: ++tally.offers, terms, quoted: {}, madeAt: step.now, expiresAt };
  const holder: Holder = { ...bidder, status: 'offered', rank: null, offer };
  step.save(holder);
  return holder;
}

export function finishTurn(
  step: Step,
  holder: Holder,
  { bundle, price }: Priced,
  ending: TurnEnding,
  by?: string,
): AllocationRecord {
  const { auction, tally, catalogue, now } = step;
  const offerId = holder.offer.id;
  const items = idsOf(catalogue, bundle);
  const sale = { items, price: formatAmount(price, catalogue.decimals) };
  const entryHash = step.log({ type: 'allocated', by, offer: offerId, ending, ...sale });
  moveTo(step, afterTurn(auction, step.segmentOf(holder), bundle));
  // Pauses and outages move the deadline, so this counts only the time that the bidder had.
  tally.turnMs += Math.min(endOfTurn(step) - holder.offer.expiresAt, endOfTurn(step) - now);
  const allocation = { offerId, turn: ++tally.turns, items, price, ending, entryHash, at: now };
  const valuation = auction.keepsLodgedValues ? holder.valuation : null;
  step.save({ ...holder, status: 'done', offer: null, valuation, allocation });
  if (bundle.length === 0) return allocation;

  tally.sales++;
  auction.revenue = String(BigInt(auction.revenue) + BigInt(price));
  if (ending === 'chosen') step.mustCommitBefore(holder.offer.expiresAt);
  const buyer = { bidderId: holder.id, bidderName: holder.name, segment: holder.segment };
  const { currency } = catalogue;
  const data = { auctionId: auction.id, offerId, ...buyer, ...sale, currency, entryHash };
  step.announce({ type: 'sale.created', data });
  return allocation;
}

/** The segment whose place in a fixed order is next. Past the order's end, all queue together. */
export function segmentDue(
  { auction, market }: Pick<Step, 'auction' | 'market'>,
  turnsAhead = 0,
): string | undefined {
  const { order, segments } = market.catalogue;
  const segment = order?.[auction.tally.place + turnsAhead];
  return auction.queueOrder === 'fixed' && segment !== undefined ? segments[segment].id : undefined;
}

/** A place in a fixed order that nobody came for counts as a turn in which nothing was taken. */
export function passPlace(step: Step, segment: string, by?: string): void {
  step.log({ type: 'passed', by, segment });
  const { tally } = step;
  const at = step.segmentOf({ segment });
  if (tally.awaitedUntil !== null) tally.missed = plus(tally.missed, at, 1);
  moveTo(step, afterTurn(step.auction, at));
  usePlace(step);
}

function usePlace({ tally }: Step): void {
  tally.place++;
  tally.awaitedUntil = null;
}

function moveTo({ auction }: Step, { remaining, tally }: Standing): void {
  auction.remaining = remaining;
  Object.assign(auction.tally, tally);
}
