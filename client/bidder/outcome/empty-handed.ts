import type { BidderState, Progress } from '../../../src/bidder/index.js';
import type { TurnEnding } from '../../../src/protocol/bidder.js';
import { hasEnded, isSoldOut, isWalkIn } from '../sale/sale-state.js';
import { offlineWarning } from '../sale/warnings.js';
import type { NoticeProps } from '../ui/notice.js';

type Reason = Pick<NoticeProps, 'icon' | 'title'>;

const ENDINGS: Record<TurnEnding, Reason> = {
  chosen: { icon: 'flag', title: 'You walked away' },
  'auto-buy': { icon: 'flag', title: 'Auto-buy found no deal for you' },
  expired: { icon: 'clock', title: 'Your time ran out' },
  skipped: { icon: 'flag', title: 'The seller ended your turn' },
};

/** Why a bidder who is done has bought nothing. */
export function whyNothing({ allocation, auction }: BidderState, progress?: Progress): Reason {
  if (auction.status === 'cancelled') return { icon: 'cross', title: 'The sale was cancelled' };
  // A walk-in bidder could have come back, so it is the sale's end that stops them.
  if (allocation && !(isWalkIn(auction) && hasEnded(auction))) {
    // Being offline ends a turn just as the seller does.
    const mayBeOffline = allocation.ending === 'skipped' && offlineWarning(auction);
    return mayBeOffline
      ? { icon: 'flag', title: 'You were passed over' }
      : ENDINGS[allocation.ending];
  }
  if (!hasEnded(auction)) return { icon: 'flag', title: 'You left the draw' };
  return isSoldOut(progress)
    ? { icon: 'box', title: 'Sold out' }
    : { icon: 'flag', title: 'The sale has ended' };
}
