import { type ReactNode, useState } from 'react';
import type { Bidder, PublicAuction } from '../../../src/bidder/index.js';
import { isDrawMade } from '../sale/sale-state.js';
import { takeFocus } from '../ui/take-focus.js';
import { useRequest } from '../ui/use-request.js';

const LABELS = {
  queue: 'Leave the queue',
  draw: 'Leave the draw',
  'walk-in': 'Leave the waiting list',
};

interface LeaveButtonProps {
  bidder: Bidder;
  auction: PublicAuction;
  online: boolean;
}

export function LeaveButton({ bidder, auction, online }: LeaveButtonProps): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const request = useRequest();
  const leave = (): void => request.run(() => bidder.leave());

  return (
    <>
      {isAsking && (
        <>
          <p className="warning" role="alert">
            The draw has been made. If you leave now, you cannot join again.
          </p>
          <button ref={takeFocus} onClick={() => setIsAsking(false)}>
            Keep my place
          </button>
        </>
      )}
      <button
        key={String(isAsking)}
        className="plain"
        disabled={!online || request.busy}
        onClick={isDrawMade(auction) && !isAsking ? () => setIsAsking(true) : leave}
      >
        {isAsking ? 'Leave for good' : LABELS[auction.format ?? 'queue']}
      </button>
      {request.problem}
    </>
  );
}
