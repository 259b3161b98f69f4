import { type ReactNode, useEffect, useState } from 'react';
import type { BidderError } from '../../../src/bidder/index.js';
import type { JoinLinkPreview } from '../../../src/protocol/bidder.js';
import { useStorefront } from '../storefront/use-storefront.js';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';
import { post } from '../ui/post.js';
import { BesideTheGoods } from './beside-the-goods.js';
import { hasAsked, resume } from './kept-invitation.js';
import { Failure, NoPlace, type NoPlaceCode } from './refusals.js';
import { SignUp } from './sign-up.js';

/** A shared link. Looking uses up no invitation, and a browser takes at most one. */
export function JoinPage({ token }: { token: string }): ReactNode {
  const [sale, setSale] = useState<JoinLinkPreview>();
  const storefront = useStorefront(token);
  const [error, setError] = useState<BidderError>();
  useEffect(() => {
    if (!resume(token)) post<JoinLinkPreview>('join/preview', { token }).then(setSale, setError);
  }, [token]);
  const obstacle = sale && obstacleOf(sale, token);

  return (
    <Frame title={sale?.name} seller={storefront?.seller}>
      {error ? (
        <Failure error={error} />
      ) : obstacle ? (
        <NoPlace code={obstacle} />
      ) : sale ? (
        <BesideTheGoods shop={storefront}>
          <SignUp {...{ sale, token }} onNoPlace={setError} />
        </BesideTheGoods>
      ) : (
        <Notice icon="spinner" title="Connecting…" />
      )}
    </Frame>
  );
}

function obstacleOf(
  { status, isJoinable, placesLeft }: JoinLinkPreview,
  token: string,
): NoPlaceCode | undefined {
  if (status === 'closed' || status === 'cancelled') return 'auction_ended';
  // The place that this browser asked for may be the last, and its reply may have been lost.
  if (hasAsked(token)) return;
  if (isJoinable === false) return 'joining_closed';
  if (placesLeft === 0) return 'limit_reached';
}
