/** Rules that could catch a bidder out. Each is absent from a sale that lacks it. */
import type { PublicAuction } from '../../../src/bidder/index.js';
import { duration } from './duration.js';
import { isWalkIn } from './sale-state.js';

export function paymentWarning({ payWithinSeconds }: PublicAuction): string | undefined {
  if (!payWithinSeconds) return;
  return `Pay within ${duration(payWithinSeconds)} of buying, or your order is cancelled.`;
}

/** A walk-in bidder holds nobody up, so is never passed over. */
export function offlineWarning(auction: PublicAuction): string | undefined {
  const { offlineGraceSeconds: grace } = auction;
  if (typeof grace !== 'number' || isWalkIn(auction)) return;
  return `If this page is closed or offline for ${duration(grace)} in your turn, you lose the turn.`;
}

export function limitWarning({ maxUnitsPerBidder: most }: PublicAuction): string | undefined {
  if (most) return `Each buyer may take at most ${most === 1 ? '1 item' : `${most} items`}.`;
}
