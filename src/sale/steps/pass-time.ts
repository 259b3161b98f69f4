/** What happens to a sale because time has passed. */
import { hasRunOut } from '../commands/turn-rules.js';
import { awaitedPlace } from '../formats/formats.js';
import { hasEnded } from '../state/auction.js';
import { firstDeadline, type Sale } from '../state/sale.js';
import type { Step } from './step.js';

/**
 * Every step begins with this, so that no request is served because a timer was late.
 * `outageMs` is the time that bidders have lost to outages since the last step.
 */
export function passTime(step: Step, outageMs = 0): void {
  const { now } = step;
  const { status, opensAt, closesAt } = step.sale.auction;
  const isDue = (time?: number | null): boolean => typeof time === 'number' && time <= now;
  if (outageMs > 0) step.run({ type: 'extend', cause: 'outage', ms: outageMs });
  for (let first; (first = firstDeadline(step.sale)) && isDue(first.dueAt);) {
    step.run({ type: 'lapse', bidder: first.bidderId });
  }
  if (status === 'draft' && isDue(opensAt)) step.run({ type: 'open' });

  const { sale } = step;
  if (sale.auction.status === 'draft' || hasEnded(sale.auction)) return;
  if (isDue(closesAt)) return step.run({ type: 'close', reason: 'The closing time came.' });
  step.mustBeStoredBefore(closesAt);
  if (status === 'paused') return;

  for (const turn of sale.turns.soonestFirst()) {
    if (!hasRunOut(sale, turn, now)) break;
    step.run({ type: 'expire', bidder: turn.bidderId });
  }
  if (isDue(awaitedPlace(sale)?.until)) step.run({ type: 'pass' });
}

/** When the next turn, wait or time to pay runs out. The opening and closing are not counted here. */
export function nextDeadline(sale: Sale): number | null {
  let deadline = firstDeadline(sale)?.dueAt ?? Infinity;
  if (sale.auction.status === 'open') {
    const [turn] = sale.turns.soonestFirst();
    deadline = Math.min(
      deadline,
      awaitedPlace(sale)?.until ?? Infinity,
      turn?.expiresAt ?? Infinity,
    );
  }
  return deadline === Infinity ? null : deadline;
}
