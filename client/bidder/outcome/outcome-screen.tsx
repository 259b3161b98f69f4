import type { ReactNode } from 'react';
import type { BidderState, Progress } from '../../../src/bidder/index.js';
import type { TurnEnding } from '../../../src/protocol/bidder.js';
import { Notice, type NoticeProps } from '../ui/notice.js';
import { Receipt } from './receipt.js';

const EMPTY_HANDED: Record<TurnEnding, Pick<NoticeProps, 'icon' | 'title'>> = {
  chosen: { icon: 'flag', title: 'You walked away' },
  'auto-buy': { icon: 'flag', title: 'Auto-buy found no deal for you' },
  expired: { icon: 'clock', title: 'Your time ran out' },
  skipped: { icon: 'flag', title: 'The seller ended your turn' },
};

interface OutcomeProps {
  state: BidderState;
  progress?: Progress;
}

export function OutcomeScreen({ state, progress }: OutcomeProps): ReactNode {
  const { allocation, auction } = state;
  const again = location.search === '?demo' && (
    <>
      <a className="button" href="/demo">
        Try the demo again
      </a>
      <a className="button plain" href={`/admin/auctions/${auction.id}`}>
        See it as the seller
      </a>
    </>
  );

  if (!allocation?.items.length) {
    return (
      <Notice tone="quiet" {...whyNothing(state, progress)} footer={again}>
        Nothing was bought, and you owe nothing.
      </Notice>
    );
  }
  const payment = auction.practice
    ? 'This was only practice, so you owe nothing.'
    : 'Nothing was charged here: payment is arranged with the seller.';
  return (
    <div className="stack narrow">
      <Notice icon="check" tone="good" title="It’s yours" footer={again}>
        {allocation.ending === 'auto-buy' && 'Auto-buy bought this for you. '}
        {auction.status === 'cancelled'
          ? 'The seller has since cancelled the sale: ask them whether this purchase stands.'
          : payment}
      </Notice>
      <Receipt {...{ state, allocation }} />
    </div>
  );
}

function whyNothing(
  { allocation, auction }: BidderState,
  progress?: Progress,
): Pick<NoticeProps, 'icon' | 'title'> {
  if (auction.status === 'cancelled') return { icon: 'cross', title: 'The sale was cancelled' };
  if (allocation) return EMPTY_HANDED[allocation.ending];
  const isSoldOut = progress && Object.values(progress.remaining).every((left) => left === 0);
  return isSoldOut
    ? { icon: 'box', title: 'Sold out' }
    : { icon: 'flag', title: 'The sale has ended' };
}
