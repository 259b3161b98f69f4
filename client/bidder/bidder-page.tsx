import { type ReactNode, useCallback, useMemo, useSyncExternalStore } from 'react';
import type { Bidder, BidderState, Progress } from '../../src/bidder/index.js';
import { useCheckout } from './checkout/use-checkout.js';
import { BadLink } from './entry/bad-link.js';
import { OfferScreen } from './offer/offer-screen.js';
import { OutcomeScreen } from './outcome/outcome-screen.js';
import { hasLongTurns, mayComeBack } from './sale/sale-state.js';
import { offlineWarning } from './sale/warnings.js';
import { shopOf } from './storefront/shop.js';
import { useStorefront } from './storefront/use-storefront.js';
import { useTurnAlert } from './ui/turn-alert.js';
import { Frame } from './ui/frame.js';
import { Notice } from './ui/notice.js';
import { useRequest } from './ui/use-request.js';
import { useWakeLock } from './ui/use-wake-lock.js';
import { useValues } from './values/use-values.js';
import { WaitingScreen } from './waiting/waiting-screen.js';

export function BidderPage({ bidder, token }: { bidder: Bidder; token: string }): ReactNode {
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
  const online = connection === 'online';
  return <Auction key={state.bidder.id} {...{ bidder, token, state, progress, online }} />;
}

interface AuctionProps {
  bidder: Bidder;
  token: string;
  state: BidderState;
  progress?: Progress;
  online: boolean;
}

function Auction({ bidder, token, state, progress, online }: AuctionProps): ReactNode {
  const { auction, offer, status } = state;
  const values = useValues(state);
  // A page can be open for days before the sale, while the seller is still dressing the shop.
  const storefront = useStorefront(token, auction.status === 'draft' ? 'draft' : 'begun');
  const shop = useMemo(
    () => shopOf(auction, storefront, progress),
    [auction, storefront, progress],
  );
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
  const shared = { bidder, state, progress, shop, values, draft, online };

  return (
    <Frame
      title={auction.name}
      seller={shop.seller}
      who={state.bidder.name}
      practice={auction.practice}
      online={online}
    >
      {renewal.busy ? (
        <Notice icon="spinner" title="Getting your prices…" />
      ) : status === 'done' && !mayComeBack(state) ? (
        <OutcomeScreen {...{ state, progress, shop, values, token }} />
      ) : offer ? (
        <OfferScreen key={offer.id} {...{ ...shared, offer }} onRenew={() => renew(offer.id)} />
      ) : (
        <>
          {renewal.problem}
          <WaitingScreen {...{ ...shared, sound }} />
        </>
      )}
    </Frame>
  );
}
