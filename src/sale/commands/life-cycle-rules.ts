/** Opening, pausing and ending an auction. */
import type { AuctionStatus } from '../../protocol/bidder.js';
import type { Decided } from '../events/events.js';
import { commitmentOf } from '../record/chain.js';
import { named } from '../record/entries.js';
import { Refusal } from '../refusal.js';
import { firstDeadline, type Sale } from '../state/sale.js';
import type { Rules } from './commands.js';

export type Transition = 'open' | 'pause' | 'resume' | 'close' | 'cancel';

const TRANSITIONS: Record<Transition, { from: AuctionStatus[]; to: AuctionStatus }> = {
  open: { from: ['draft'], to: 'open' },
  pause: { from: ['open'], to: 'paused' },
  resume: { from: ['paused'], to: 'open' },
  close: { from: ['open', 'paused'], to: 'closed' },
  cancel: { from: ['draft', 'open', 'paused'], to: 'cancelled' },
};

export const LIFE_CYCLE_RULES: Rules<Transition | 'extend'> = {
  open(sale, { type, by }, now) {
    if (!moves(sale, type)) return [];
    const { id: auctionId, queueOrder: order, closesAt, format, payWithinSeconds } = sale.auction;
    if (by && closesAt !== null && closesAt <= now) {
      throw new Refusal('conflict', 'The closing time has passed. Change the schedule first.');
    }
    const { engine, seed, salt, hash } = sale.market;
    const commitment = commitmentOf(
      { auctionId, engine, order, seed, salt, ...named(format) },
      hash,
    );
    const closing = sale.market.catalogue.learning && { closesAt };
    return [
      {
        type: 'opened',
        by,
        engine,
        commitment,
        ...closing,
        payWithinSeconds: payWithinSeconds ?? undefined,
      },
    ];
  },

  pause: (sale, { type, ...cause }) => (moves(sale, type) ? [{ type: 'paused', ...cause }] : []),

  resume(sale, { type, ...cause }, now) {
    if (!moves(sale, type)) return [];
    const pausedMs = Math.max(0, now - (sale.auction.tally.pausedAt ?? now));
    return [{ type: 'resumed', ...cause }, ...extension(sale, 'pause', pausedMs)];
  },

  close(sale, { type, ...cause }) {
    const { tally, remaining } = sale.auction;
    const counted = tally.supply || tally.voids ? [...remaining] : undefined;
    return moves(sale, type) ? [{ type: 'closed', ...cause, remaining: counted }] : [];
  },

  cancel(sale, { type, ...cause }) {
    if (!moves(sale, type)) return [];
    if (sale.auction.tally.sales > 0) {
      throw new Refusal(
        'conflict',
        'This auction has had a sale, so it cannot be cancelled. Close it instead.',
      );
    }
    return [{ type: 'cancelled', ...cause }];
  },

  extend(sale, { cause, ms }) {
    // The time to pay runs during a pause and after the close, so an outage takes from it then too.
    if (cause === 'outage' && firstDeadline(sale)) return [{ type: 'extended', cause, ms }];
    return sale.auction.status === 'open' ? extension(sale, cause, ms) : [];
  },
};

/** False if the auction is already where the transition leads. */
function moves({ auction: { status } }: Sale, transition: Transition): boolean {
  const { from, to } = TRANSITIONS[transition];
  if (status === to || from.includes(status)) return status !== to;
  const state = status === 'draft' ? 'a draft' : status;
  throw new Refusal('conflict', `You cannot ${transition} an auction that is ${state}.`);
}

/** Gives back time that bidders lost through no fault of theirs. */
function extension({ auction, turns }: Sale, cause: 'pause' | 'outage', ms: number): Decided[] {
  const hasDeadline = turns.size > 0 || auction.tally.awaitedUntil !== null;
  return hasDeadline ? [{ type: 'extended', cause, ms }] : [];
}
