import { type ReactNode, useEffect, useState } from 'react';
import type { BidderError } from '../../../src/bidder/index.js';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';
import { post } from '../ui/post.js';
import { Failure } from './refusals.js';

const ADVICE = 'It may be incomplete, or it may have run out. Sign up again for a new one.';

/** The mailed link that proves an address, and takes its place. */
export function ConfirmPage({ token }: { token: string }): ReactNode {
  const [error, setError] = useState<BidderError>();
  useEffect(() => {
    post<{ token: string }>('join/confirm', { token }).then(
      (invitation) => location.replace(`/b#${invitation.token}`),
      setError,
    );
  }, [token]);

  return (
    <Frame>
      {error ? (
        <Failure error={error} advice={ADVICE} />
      ) : (
        <Notice icon="spinner" title="Confirming your address…" />
      )}
    </Frame>
  );
}
