/** Joining the queue, leaving it, and being let back in. */
import { isDeepStrictEqual } from 'node:util';
import { readValuation } from '../../engine/market/distribution.js';
import type { TurnEnding } from '../../protocol/bidder.js';
import type { Decided } from '../events/events.js';
import { formatOf } from '../formats/formats.js';
import { Refusal } from '../refusal.js';
import { hasEnded } from '../state/auction.js';
import type { Bidder } from '../state/bidder.js';
import { bidderOf, type Sale } from '../state/sale.js';
import type { Rules } from './commands.js';
import { checkedAnswers } from './person-rules.js';
import { emptyHanded } from './turn-rules.js';

/** Each is an entry in a record that is kept for good. */
export const MAX_JOINS = 200;

export const QUEUE_RULES: Rules<'join' | 'leave' | 'readmit'> = {
  join(sale, { bidder: id, valuation, checkout }) {
    const { auction, market } = sale;
    const bidder = bidderOf(sale, id);
    // The turn can be over before the join's answer arrives. Its values are erased, so any will do.
    const isRepeat = bidder.status === 'done' && bidder.lastResult?.ending === 'auto-buy';
    if (valuation && isRepeat && formatOf(sale).refuseJoin(sale, bidder)) return [];
    if (hasEnded(auction)) throw new Refusal('auction_ended', 'The sale has ended.');
    if (bidder.tokenHash === null) throw new Refusal('forbidden', 'This invitation was revoked.');
    const isPresent = bidder.status === 'queued' || bidder.status === 'offered';
    const rejoins = mayRejoin(sale, bidder);
    const refusal = isPresent || rejoins ? undefined : formatOf(sale).refuseJoin(sale, bidder);
    if (refusal) throw refusal;
    if (isPresent && isDeepStrictEqual(valuation, bidder.valuation)) return [];
    if (bidder.status === 'offered') {
      throw new Refusal('turn_started', 'It is already your turn. Choose from the offer.');
    }
    if (valuation) readValuation(market.catalogue, valuation, 'valuation');
    if (bidder.joins >= MAX_JOINS) {
      throw new Refusal('limit_reached', `You may join or change auto-buy ${MAX_JOINS} times.`);
    }
    const answers = valuation ? checkedAnswers(sale, checkout) : undefined;
    if (isPresent) return [{ type: 'auto-buy-changed', bidder: id, valuation, answers }];
    const number = auction.tally.joins + 1;
    const rank = formatOf(sale).rankOf(sale, number);
    return [
      ...(rejoins ? [{ type: 'readmitted', bidder: id } as const] : []),
      { type: 'joined', bidder: id, segment: bidder.segment, number, rank, valuation, answers },
    ];
  },

  /** Leaving with an offer in hand walks away from it: nobody may come back for other prices. */
  leave: (sale, { bidder }) => withdrawal(sale, bidder, 'chosen'),

  /** Not for one who walked away: their next prices would depend on what they had said. */
  readmit(sale, { by, bidder }) {
    const { status, turns, tokenHash, lastResult, order } = bidderOf(sale, bidder);
    if (hasEnded(sale.auction)) throw new Refusal('auction_ended', 'The auction has ended.');
    if (tokenHash === null) throw new Refusal('conflict', 'This invitation has been revoked.');
    if (status !== 'done' && turns > 0) return [];
    const payment = order?.id === lastResult?.offerId ? order?.payment : undefined;
    if (cameToNothing(lastResult?.ending, payment)) return [{ type: 'readmitted', by, bidder }];
    throw new Refusal(
      'conflict',
      'Another turn is for a bidder whose turn ran out or was skipped, or whose order is void.',
    );
  },
};

/**
 * Where the absent are passed over, a bidder who was skipped may go to the back once, without
 * asking the seller. Not in a draw, whose point is that nobody can choose to go last.
 */
export function mayRejoin(sale: Sale, { status, turns, lastResult }: Bidder): boolean {
  const { hasQueue, draw } = formatOf(sale);
  const wasSkipped = status === 'done' && turns === 1 && lastResult?.ending === 'skipped';
  const passesOver = sale.auction.offlineGraceSeconds !== null && !hasEnded(sale.auction);
  return wasSkipped && passesOver && hasQueue && !draw;
}

/** Whether a turn that ended so, with an order that stands so, may be had again. */
export const cameToNothing = (ending?: string, payment?: string): boolean =>
  ending === 'expired' || ending === 'skipped' || payment === 'void';

/** Takes a bidder out of the queue, or ends their turn with nothing bought. */
export function withdrawal(sale: Sale, bidder: string, ending: TurnEnding, by?: string): Decided[] {
  const turn = sale.turns.get(bidder);
  if (turn) return [emptyHanded(turn, ending, by)];
  return bidderOf(sale, bidder).status === 'queued' ? [{ type: 'left', bidder }] : [];
}
