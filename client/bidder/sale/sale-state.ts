/** Questions that several screens ask of a sale. */
import type { BidderState, Progress, PublicAuction } from '../../../src/bidder/index.js';

export const isWalkIn = ({ format }: PublicAuction): boolean => format === 'walk-in';

export const hasEnded = ({ status }: PublicAuction): boolean =>
  status === 'closed' || status === 'cancelled';

export const isDrawMade = ({ format, status }: PublicAuction): boolean =>
  format === 'draw' && status !== 'draft';

export const isSoldOut = (progress?: Progress): boolean =>
  progress !== undefined && Object.values(progress.remaining).every((left) => left === 0);

/** Whether joining brings an offer at once. */
export const hasNoWait = (auction: PublicAuction, progress?: Progress): boolean =>
  isWalkIn(auction) && auction.status === 'open' && !isSoldOut(progress);

/** Whether a bidder whose turn is over may start another by themselves. */
export const mayComeBack = ({ auction, allocation, mayRejoin = false }: BidderState): boolean =>
  mayRejoin || (isWalkIn(auction) && !hasEnded(auction) && !allocation?.items.length);

/** Long enough to be called to by mail, and to be told as a date. */
export const hasLongTurns = ({ turnSeconds }: PublicAuction): boolean => turnSeconds >= 3600;
