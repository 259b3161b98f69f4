import { ENGINE_VERSION } from '../../engine/pricing/pricer.js';
import type { AuctionStatus } from '../../protocol/bidder.js';
import { commitmentOf } from '../../sale/record/chain.js';
import { Problem } from '../platform/errors/problem.js';
import type { Step } from './step.js';

export type Command = 'open' | 'pause' | 'resume' | 'close' | 'cancel';

interface Cause {
  by?: string;
  reason?: string;
}

interface Transition {
  from: AuctionStatus[];
  to: AuctionStatus;
  run(step: Step, cause: Cause): void;
}

const TRANSITIONS: Record<Command, Transition> = {
  open: { from: ['draft'], to: 'open', run: open },
  pause: { from: ['open'], to: 'paused', run: pause },
  resume: { from: ['paused'], to: 'open', run: resume },
  close: { from: ['open', 'paused'], to: 'closed', run: (step, why) => end(step, 'closed', why) },
  cancel: { from: ['draft', 'open', 'paused'], to: 'cancelled', run: cancel },
};

export const hasEnded = ({ status }: { status: string }): boolean =>
  status === 'closed' || status === 'cancelled';

/** A command that already holds does nothing, so that it can be repeated. */
export function transition(step: Step, command: Command, cause: Cause = {}): void {
  const { auction } = step;
  const { from, to, run } = TRANSITIONS[command];
  if (auction.status === to) return;
  if (!from.includes(auction.status)) {
    const status = auction.status === 'draft' ? 'a draft' : auction.status;
    throw new Problem('conflict', `You cannot ${command} an auction that is ${status}.`);
  }
  run(step, cause);
  auction.status = to;
  auction.reason = cause.reason ?? null;
  step.giveNotice();
}

/** Gives back time that bidders lost through no fault of theirs. */
export function extendDeadlines(step: Step, cause: 'pause' | 'outage', ms: number): void {
  const { tally, holders } = step;
  if (holders.size === 0 && tally.awaitedUntil === null) return;
  step.log({ type: 'extended', cause, ms });
  if (tally.awaitedUntil !== null) tally.awaitedUntil += ms;
  for (const holder of [...holders.values()]) {
    step.save({ ...holder, offer: { ...holder.offer, expiresAt: holder.offer.expiresAt + ms } });
  }
}

function open(step: Step, { by }: Cause): void {
  const { auction, tally, now } = step;
  if (by && auction.closesAt !== null && auction.closesAt <= now) {
    throw new Problem('conflict', 'The closing time has passed. Change the schedule first.');
  }
  const { seed, salt, hash } = step.market;
  const [auctionId, engine] = [auction.id, ENGINE_VERSION];
  const commitment = commitmentOf(
    { auctionId, engine, order: auction.queueOrder, seed, salt },
    hash,
  );
  step.log({ type: 'opened', by, engine, commitment });
  auction.commitment = commitment;
  auction.openedAt = now;
  tally.counted = tally.present;
  step.announce({ type: 'auction.opened', data: { auctionId, name: auction.name } });
}

function pause(step: Step, cause: Cause): void {
  step.log({ type: 'paused', ...cause });
  step.tally.pausedAt = step.now;
}

function resume(step: Step, cause: Cause): void {
  const { tally, now } = step;
  step.log({ type: 'resumed', ...cause });
  extendDeadlines(step, 'pause', Math.max(0, now - (tally.pausedAt ?? now)));
  tally.pausedAt = null;
}

function cancel(step: Step, cause: Cause): void {
  if (step.tally.sales > 0) {
    throw new Problem('conflict', 'Sales are final, and this auction has some. Close it instead.');
  }
  end(step, 'cancelled', cause);
}

/** Open offers are withdrawn, and the queue is sent home. */
function end(step: Step, type: 'closed' | 'cancelled', cause: Cause): void {
  const { auction, tally } = step;
  step.log({ type, ...cause });
  for (const holder of [...step.holders.values()])
    step.save({ ...holder, status: 'done', offer: null });
  for (const bidder of step.queue.all()) {
    const valuation = auction.keepsLodgedValues && type === 'closed' ? bidder.valuation : null;
    step.save({ ...bidder, status: 'invited', number: null, rank: null, valuation });
  }
  tally.waiting = tally.present = tally.waiting.map(() => 0);
  tally.awaitedUntil = null;
  auction.endedAt = step.now;
  step.announce({ type: `auction.${type}`, data: { auctionId: auction.id, name: auction.name } });
}
