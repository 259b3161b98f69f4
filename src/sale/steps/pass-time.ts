/** What happens to a sale because time has passed. */
import { hasRunOut } from '../commands/turn-rules.js';
import { awaitedPlace } from '../formats/formats.js';
import { hasEnded } from '../state/auction.js';
import { openTurns, type Sale } from '../state/sale.js';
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
  if (status === 'draft' && isDue(opensAt)) step.run({ type: 'open' });

  const { sale } = step;
  if (sale.auction.status === 'draft' || hasEnded(sale.auction)) return;
  if (isDue(closesAt)) return step.run({ type: 'close', reason: 'The closing time came.' });
  step.mustBeStoredBefore(closesAt);
  if (status === 'paused') return;

  for (const turn of openTurns(sale)) {
    if (hasRunOut(sale, turn, now)) step.run({ type: 'expire', bidder: turn.bidderId });
  }
  if (isDue(awaitedPlace(sale)?.until)) step.run({ type: 'pass' });
}

/** When the next turn or wait runs out. The opening and closing times are not counted here. */
export function nextDeadline(sale: Sale): number | null {
  if (sale.auction.status !== 'open') return null;
  let deadline = awaitedPlace(sale)?.until ?? Infinity;
  for (const { expiresAt } of sale.turns.rows()) deadline = Math.min(deadline, expiresAt);
  return deadline === Infinity ? null : deadline;
}
