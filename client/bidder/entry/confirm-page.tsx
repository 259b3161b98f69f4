import { type ReactNode, useEffect, useState } from 'react';
import { BidderError } from '../../../src/bidder/index.js';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';
import { post } from '../ui/post.js';
import { useRequest } from '../ui/use-request.js';
import { keepAndOpen, resume } from './kept-invitation.js';
import { Failure } from './refusals.js';

const ADVICE = 'It may be incomplete, or it may have run out. Sign up again for a new one.';

/** The mailed link that proves an address. It takes a press, since mail scanners open links too. */
export function ConfirmPage({ token }: { token: string }): ReactNode {
  const [error, setError] = useState<BidderError>();
  const request = useRequest();
  useEffect(() => void resume(token), [token]);

  const confirm = (): Promise<void> =>
    post<{ token: string }>('join/confirm', { token }).then(
      (invitation) => keepAndOpen(token, invitation.token),
      (failure: unknown) => {
        if (!(failure instanceof BidderError) || failure.code === 'unavailable') throw failure;
        setError(failure);
      },
    );
  const footer = (
    <>
      <button className="primary" disabled={request.busy} onClick={() => request.run(confirm)}>
        Open my invitation
      </button>
      {request.problem}
    </>
  );

  return (
    <Frame>
      {error ? (
        <Failure error={error} advice={ADVICE} />
      ) : (
        <Notice icon="mail" title="Confirm your address" footer={footer}>
          Opening your invitation confirms it. That is free, and you do not have to buy.
        </Notice>
      )}
    </Frame>
  );
}
