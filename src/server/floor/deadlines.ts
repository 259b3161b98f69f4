/** What happens to an auction because time has passed. */
import { extendDeadlines, hasEnded, transition } from './life-cycle.js';
import type { Step } from './step.js';
import { EMPTY_HANDED, finishTurn, passPlace, segmentDue } from './turns.js';

/** Every step begins with this, so that no request is served on a timer's being late. */
export function passTime(step: Step, downMs: number): void {
  const { auction, tally, now } = step;
  if (auction.status === 'open' && downMs > tally.downMs) {
    extendDeadlines(step, 'outage', downMs - tally.downMs);
  }
  tally.downMs = Math.max(tally.downMs, downMs);

  const isDue = (time: number | null): boolean => time !== null && time <= now;
  if (auction.status === 'draft' && isDue(auction.opensAt)) transition(step, 'open');
  if (auction.status === 'draft' || hasEnded(auction)) return;
  if (isDue(auction.closesAt)) {
    return transition(step, 'close', { reason: 'The closing time came.' });
  }
  step.mustCommitBefore(auction.closesAt);
  if (auction.status === 'paused') return;

  for (const holder of [...step.holders.values()]) {
    if (isDue(holder.offer.expiresAt)) finishTurn(step, holder, EMPTY_HANDED, 'expired');
  }
  const awaited = segmentDue(step);
  if (awaited !== undefined && isDue(tally.awaitedUntil) && !step.queue.at(0, awaited)) {
    passPlace(step, awaited);
  }
}

/** When the next turn runs out. Opening and closing times have jobs of their own. */
export function nextDeadline({
  auction,
  holders,
}: Pick<Step, 'auction' | 'holders'>): number | null {
  if (auction.status !== 'open') return null;
  let deadline = auction.tally.awaitedUntil ?? Infinity;
  for (const { offer } of holders.values()) deadline = Math.min(deadline, offer.expiresAt);
  return deadline === Infinity ? null : deadline;
}
