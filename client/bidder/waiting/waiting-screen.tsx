import type { ReactNode } from 'react';
import type { Bidder, BidderState, Progress } from '../../../src/bidder/index.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { EarlierOrder } from '../outcome/earlier-order.js';
import { Rules } from '../sale/rules.js';
import { hasNoWait, isDrawMade } from '../sale/sale-state.js';
import { limitWarning, offlineWarning } from '../sale/warnings.js';
import { ShopWindow } from '../storefront/shop-window.js';
import type { Shop } from '../storefront/shop.js';
import { Notice } from '../ui/notice.js';
import type { Sound } from '../ui/turn-alert.js';
import type { Values } from '../values/use-values.js';
import { ValuesAndAutoBuy } from './auto-buy.js';
import { JoinButton } from './join-button.js';
import { LeaveButton } from './leave-button.js';
import { queuePlace } from './queue-place.js';
import { standing } from './standing.js';

interface WaitingProps {
  bidder: Bidder;
  state: BidderState;
  progress?: Progress;
  shop: Shop;
  values: Values;
  draft: CheckoutDraft;
  sound: Sound;
  online: boolean;
}

export function WaitingScreen(props: WaitingProps): ReactNode {
  const { bidder, state, progress, shop, values, draft, online } = props;
  const { auction, status } = state;
  const isImmediate = hasNoWait(auction, progress);
  const isTooLate = isDrawMade(auction) && status !== 'queued' && !state.turns;
  const controls =
    status === 'queued'
      ? !isImmediate && <QueueControls {...props} />
      : !isTooLate && <JoinButton {...{ bidder, auction, progress, online }} />;
  const mayLodge = !isImmediate && !isTooLate && !state.dealt;
  return (
    <div className="shop">
      <div className="stack side">
        <Notice {...standing(state, progress)} footer={controls} />
        <EarlierOrder state={state} />
        <ValuesAndAutoBuy {...{ bidder, state, values, draft, online, mayLodge }} />
      </div>
      <ShopWindow shop={shop} note={limitWarning(auction)} />
      <div className="side">
        <Rules auction={auction} />
      </div>
    </div>
  );
}

const ORDER_NOTES = {
  'first-come': undefined,
  fixed: 'Turns follow an order set by the seller, so your place may change.',
  random: 'Each turn goes to someone drawn at random from those waiting.',
};

function QueueControls({ bidder, state, progress, sound, online }: WaitingProps): ReactNode {
  const { auction, autoBuy } = state;
  const orderNote = (auction.format ?? 'queue') === 'queue' && ORDER_NOTES[auction.order];
  const offline = !autoBuy && offlineWarning(auction);
  const figures = progress ? queuePlace(state, progress) : [];

  return (
    <>
      {figures.length > 0 && (
        <dl className="figures">
          {figures.map(({ label, value }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {orderNote && <p className="muted small">{orderNote}</p>}
      {offline && <p className="warning">{offline}</p>}
      <label className="check">
        <input type="checkbox" checked={sound.on} onChange={() => sound.set(!sound.on)} />
        Play a sound on my turn
      </label>
      <LeaveButton {...{ bidder, auction, online }} />
    </>
  );
}
