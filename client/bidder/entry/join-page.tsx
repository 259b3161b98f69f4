import { type ReactNode, useEffect, useState } from 'react';
import type { BidderError } from '../../../src/bidder/index.js';
import type { JoinLinkPreview } from '../../../src/protocol/bidder.js';
import { BadLink } from '../ui/bad-link.js';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';
import { useRequest } from '../ui/use-request.js';
import { recall, remember } from '../ui/use-stored.js';
import { post } from './post.js';

/** Goes to the invitation that this browser already has from the link, if it has one. */
function resume(linkToken: string): boolean {
  const token = recall<string>(`invitation:${linkToken}`);
  if (token) location.replace(`/b#${token}`);
  return Boolean(token);
}

/** A shared link. Looking uses up no invitation, and a browser takes at most one. */
export function JoinPage({ token }: { token: string }): ReactNode {
  const [sale, setSale] = useState<JoinLinkPreview>();
  const [error, setError] = useState<BidderError>();
  useEffect(() => {
    if (!resume(token)) post<JoinLinkPreview>('join/preview', { token }).then(setSale, setError);
  }, [token]);

  return (
    <Frame title={sale?.name}>
      {error ? (
        <Failure error={error} />
      ) : sale ? (
        <Welcome {...{ sale, token }} />
      ) : (
        <Notice icon="spinner" title="Connecting…" />
      )}
    </Frame>
  );
}

function Failure({ error }: { error: BidderError }): ReactNode {
  if (error.code === 'not_found' || error.code === 'invalid_input') return <BadLink />;
  const retry = <button onClick={() => location.reload()}>Try again</button>;
  return (
    <Notice icon="cross" tone="quiet" title="That did not work" footer={retry}>
      {error.message}
    </Notice>
  );
}

function Welcome({ sale, token }: { sale: JoinLinkPreview; token: string }): ReactNode {
  const [name, setName] = useState('');
  const request = useRequest();
  const accept = async (): Promise<void> => {
    if (resume(token)) return;
    const invitation = await post<{ token: string }>('join', {
      token,
      name: name.trim() || undefined,
    });
    remember(`invitation:${token}`, invitation.token);
    location.replace(`/b#${invitation.token}`);
  };

  if (sale.status === 'closed' || sale.status === 'cancelled') {
    return <Notice icon="flag" tone="quiet" title="The sale has ended" />;
  }
  if (sale.placesLeft === 0) {
    return (
      <Notice icon="ticket" tone="quiet" title="No invitations are left">
        Ask the seller whether they can invite you.
      </Notice>
    );
  }
  const form = (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        request.run(accept);
      }}
    >
      <label className="small">
        Your name, so the seller knows who is buying
        <input
          autoComplete="name"
          maxLength={200}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <button className="primary" disabled={request.busy}>
        Get my invitation
      </button>
      {request.problem}
    </form>
  );
  const places =
    sale.placesLeft === 1
      ? 'One invitation is'
      : `${sale.placesLeft.toLocaleString()} invitations are`;
  return (
    <Notice icon="ticket" title="Take part in this sale" footer={form}>
      {places} left. Taking one is free, and you do not have to buy.
    </Notice>
  );
}
