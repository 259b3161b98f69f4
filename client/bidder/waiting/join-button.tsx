import type { ReactNode } from 'react';
import type { Bidder, Progress, PublicAuction } from '../../../src/bidder/index.js';
import { hasNoWait, isDrawMade, isWalkIn } from '../sale/sale-state.js';
import { useRequest } from '../ui/use-request.js';

interface JoinButtonProps {
  bidder: Bidder;
  auction: PublicAuction;
  progress?: Progress;
  online: boolean;
}

export function JoinButton({ bidder, auction, progress, online }: JoinButtonProps): ReactNode {
  const request = useRequest();
  return (
    <>
      <button
        className="primary"
        disabled={!online || request.busy}
        onClick={() => request.run(() => bidder.join())}
      >
        {labelOf(auction, progress)}
      </button>
      {request.problem}
    </>
  );
}

function labelOf(auction: PublicAuction, progress?: Progress): string {
  if (hasNoWait(auction, progress)) return 'See the prices';
  if (isWalkIn(auction)) return 'Join the waiting list';
  return auction.format === 'draw' && !isDrawMade(auction) ? 'Join the draw' : 'Join the queue';
}
