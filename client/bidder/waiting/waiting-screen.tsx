import type { ReactNode } from 'react';
import type { Bidder, BidderState, Progress } from '../../../src/bidder/index.js';
import { Rules } from '../ui/rules.js';
import type { Sound } from '../ui/turn-alert.js';
import { localTime } from '../ui/local-time.js';
import { Notice, type NoticeProps } from '../ui/notice.js';
import { useRequest } from '../ui/use-request.js';
import type { Values } from '../values/use-values.js';
import { ValuesAndAutoBuy } from './auto-buy.js';
import { Catalogue } from './catalogue.js';
import { queuePlace } from './queue-place.js';

interface WaitingProps {
  bidder: Bidder;
  state: BidderState;
  progress?: Progress;
  values: Values;
  sound: Sound;
  online: boolean;
}

export function WaitingScreen(props: WaitingProps): ReactNode {
  const { bidder, state, progress, values, online } = props;
  const { auction } = state;
  return (
    <div className="columns">
      <div className="stack">
        <Notice {...standing(state)} footer={<QueueControls {...props} />} />
        <Rules turnSeconds={auction.turnSeconds} />
      </div>
      <div className="stack">
        <Catalogue {...{ auction, progress }} />
        <ValuesAndAutoBuy {...{ bidder, state, values, online }} />
      </div>
    </div>
  );
}

function standing({ auction, status, autoBuy }: BidderState): NoticeProps {
  const isQueued = status === 'queued';
  const advice = !isQueued
    ? 'Join the queue to see your prices. You do not have to buy.'
    : autoBuy
      ? 'Auto-buy will take your turn for you.'
      : 'Keep this page open: your prices will appear here.';
  if (auction.status === 'draft') {
    const opening = auction.opensAt ? `It opens on ${localTime(auction.opensAt)}. ` : '';
    const title = isQueued ? 'You’re in the queue' : 'The sale has not opened yet';
    const note = isQueued && !opening ? 'The sale has not opened yet. ' : opening;
    return { icon: 'clock', title, children: note + advice };
  }
  if (auction.status === 'paused') {
    const note = isQueued ? 'You keep your place. ' : '';
    return { icon: 'pause', tone: 'quiet', title: 'The sale is paused', children: note + advice };
  }
  const closing = auction.closesAt ? ` The sale closes on ${localTime(auction.closesAt)}.` : '';
  return isQueued
    ? { icon: 'clock', title: 'You’re in the queue', children: advice + closing }
    : { icon: 'ticket', title: 'You’re invited', children: advice + closing };
}

const ORDER_NOTES = {
  'first-come': undefined,
  fixed: 'Turns follow an order set by the seller, so your place may change.',
  random: 'Each turn goes to someone drawn at random from those waiting.',
};

function QueueControls({ bidder, state, progress, sound, online }: WaitingProps): ReactNode {
  const request = useRequest();
  const disabled = !online || request.busy;
  const orderNote = ORDER_NOTES[state.auction.order];

  if (state.status === 'invited') {
    return (
      <>
        <button
          className="primary"
          {...{ disabled }}
          onClick={() => request.run(() => bidder.join())}
        >
          Join the queue
        </button>
        {request.problem}
      </>
    );
  }
  return (
    <>
      {progress && (
        <dl className="figures">
          {queuePlace(state, progress).map(({ label, value }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {orderNote && <p className="muted small">{orderNote}</p>}
      <label className="check">
        <input type="checkbox" checked={sound.on} onChange={() => sound.set(!sound.on)} />
        Play a sound on my turn
      </label>
      <button className="plain" {...{ disabled }} onClick={() => request.run(() => bidder.leave())}>
        Leave the queue
      </button>
      {request.problem}
    </>
  );
}
