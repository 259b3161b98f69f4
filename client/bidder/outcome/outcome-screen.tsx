import type { ReactNode } from 'react';
import type { BidderState, Progress } from '../../../src/bidder/index.js';
import { Debrief } from '../practice/debrief.js';
import { DemoLinks } from '../practice/demo-links.js';
import { localTime } from '../sale/local-time.js';
import { hasEnded } from '../sale/sale-state.js';
import { offlineWarning } from '../sale/warnings.js';
import type { Shop } from '../storefront/shop.js';
import { Notice, type NoticeProps } from '../ui/notice.js';
import type { Values } from '../values/use-values.js';
import { EarlierOrder } from './earlier-order.js';
import { whyNothing } from './empty-handed.js';
import { HowToPay } from './how-to-pay.js';
import { Receipt } from './receipt.js';

const ANOTHER_TURN = 'If you still want to buy, ask the seller for another turn.';

interface OutcomeProps {
  state: BidderState;
  progress?: Progress;
  shop: Shop;
  values: Values;
  token: string;
}

export function OutcomeScreen({ state, progress, shop, values, token }: OutcomeProps): ReactNode {
  const { allocation, auction, order } = state;
  const debrief = state.dealt && (
    <>
      <Debrief {...{ state, token }} />
      {location.search === '?demo' && <DemoLinks auctionId={auction.id} token={token} />}
    </>
  );

  if (!allocation?.items.length) {
    return (
      <div className="stack narrow">
        <Notice tone="quiet" {...whyNothing(state, progress)}>
          Nothing was bought, and you owe nothing. {aboutMissedTurn(state)}
        </Notice>
        <EarlierOrder state={state} />
        {debrief}
      </div>
    );
  }
  const { children: words, ...heading } = aboutOrder(state);
  const isToPay = order?.payment === 'due';
  const isToldHow = Boolean(order?.instructions || order?.link);
  return (
    <div className="stack narrow">
      <Notice {...heading}>
        {allocation.ending === 'auto-buy' && 'Auto-buy bought this for you. '}
        {words}
      </Notice>
      {isToPay && (isToldHow || !auction.practice) && <HowToPay {...{ auction, order }} />}
      {debrief}
      <Receipt {...{ state, allocation, shop }} valuation={state.dealt && values.valuation} />
    </div>
  );
}

function aboutMissedTurn({ allocation, auction }: BidderState): string | undefined {
  const ending = hasEnded(auction) ? undefined : allocation?.ending;
  if (ending === 'skipped' && offlineWarning(auction)) {
    return `You were offline in your turn, or the seller ended it. ${ANOTHER_TURN}`;
  }
  if (ending === 'skipped' || ending === 'expired') return ANOTHER_TURN;
}

function aboutOrder({ auction, order, serverTime }: BidderState): NoticeProps {
  const yours = (children: string, title = 'It’s yours'): NoticeProps => ({
    icon: 'check',
    tone: 'good',
    title,
    children,
  });
  if (order?.payment === 'void') {
    const mayHaveLapsed = order.dueAt && Date.parse(order.dueAt) <= Date.parse(serverTime);
    const cause = mayHaveLapsed
      ? 'It was not marked as paid in time, or the seller cancelled it.'
      : 'The seller cancelled it.';
    const next = hasEnded(auction) ? '' : ANOTHER_TURN;
    const children = `${cause} Do not pay it now. If you have paid, tell the seller. ${next}`;
    return { icon: 'cross', tone: 'quiet', title: 'Your order was cancelled', children };
  }
  if (auction.practice) return yours('This was only practice, so you owe nothing.');
  if (auction.status === 'cancelled') {
    return yours('The seller has since cancelled the sale: ask them whether this purchase stands.');
  }
  if (order?.payment === 'paid')
    return yours('There is nothing more to pay.', 'It’s yours, and paid for');
  if (!order?.dueAt) return yours('Nothing was charged here: you pay the seller.');
  return {
    icon: 'clock',
    title: 'It’s yours once you pay',
    children: `The order is cancelled unless the seller has marked it as paid by ${localTime(order.dueAt)}.`,
  };
}
