import { type ReactNode, useCallback, useSyncExternalStore } from 'react';
import type { Bidder, BidderState, Progress } from '../../src/bidder/index.js';
import { useCheckout } from './checkout/use-checkout.js';
import { BadLink } from './entry/bad-link.js';
import { OfferScreen } from './offer/offer-screen.js';
import { OutcomeScreen } from './outcome/outcome-screen.js';
import { hasLongTurns, mayComeBack } from './sale/sale-state.js';
import { offlineWarning } from './sale/warnings.js';
import { useTurnAlert } from './ui/turn-alert.js';
import { Frame } from './ui/frame.js';
import { Notice } from './ui/notice.js';
import { useRequest } from './ui/use-request.js';
import { useWakeLock } from './ui/use-wake-lock.js';
import { useValues } from './values/use-values.js';
import { WaitingScreen } from './waiting/waiting-screen.js';

export function BidderPage({ bidder }: { bidder: Bidder }): ReactNode {
  const subscribe = useCallback((redraw: () => void) => bidder.subscribe(redraw), [bidder]);
  const { connection, state, progress, error } = useSyncExternalStore(subscribe, () => bidder.view);

  if (error) {
    return (
      <Frame>
        <BadLink />
      </Frame>
    );
  }
  if (!state) {
    return (
      <Frame>
        <Notice icon="spinner" title="Connecting…">
          {connection === 'offline' && 'The sale cannot be reached yet. This page keeps trying.'}
        </Notice>
      </Frame>
    );
  }
  return <Auction {...{ bidder, state, progress }} online={connection === 'online'} />;
}

interface AuctionProps {
  bidder: Bidder;
  state: BidderState;
  progress?: Progress;
  online: boolean;
}

function Auction({ bidder, state, progress, online }: AuctionProps): ReactNode {
  const { auction, offer, status } = state;
  const values = useValues(state);
  const sound = useTurnAlert(auction.name, auction.status === 'open' ? offer?.id : undefined);
  const draft = useCheckout(auction);
  const renewal = useRequest();
  const isExpected = status === 'offered' || (status === 'queued' && !state.autoBuy);
  useWakeLock(isExpected && (!hasLongTurns(auction) || Boolean(offlineWarning(auction))));

  const renew = (offerId: string): void =>
    renewal.run(async () => {
      await bidder.choose(offerId, []);
      await bidder.join();
    });
  const shared = { bidder, progress, values, draft, online };

  return (
    <Frame title={auction.name} who={state.bidder.name} practice={auction.practice} online={online}>
      {renewal.busy ? (
        <Notice icon="spinner" title="Getting your prices…" />
      ) : status === 'done' && !mayComeBack(state) ? (
        <OutcomeScreen {...{ state, progress }} />
      ) : offer ? (
        <OfferScreen
          key={offer.id}
          {...{ ...shared, auction, offer }}
          onRenew={() => renew(offer.id)}
        />
      ) : (
        <>
          {renewal.problem}
          <WaitingScreen {...{ ...shared, state, sound }} />
        </>
      )}
    </Frame>
  );
}
