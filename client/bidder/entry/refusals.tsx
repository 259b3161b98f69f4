import type { ReactNode } from 'react';
import type { BidderError } from '../../../src/bidder/index.js';
import { Notice, type NoticeProps } from '../ui/notice.js';
import { BadLink } from './bad-link.js';
import { LostLink } from './lost-link.js';

const NO_PLACE = {
  auction_ended: { icon: 'flag', title: 'The sale has ended' },
  joining_closed: {
    icon: 'flag',
    title: 'The draw has been made',
    children: 'Joining ended when the sale opened, so nobody else can take part.',
  },
  limit_reached: {
    icon: 'ticket',
    title: 'No invitations are left',
    children: 'All places on this link are taken. Ask the seller whether they can invite you.',
  },
} satisfies Record<string, NoticeProps>;

export type NoPlaceCode = keyof typeof NO_PLACE;

export const meansNoPlace = (code: string): code is NoPlaceCode => Object.hasOwn(NO_PLACE, code);

export function NoPlace({ code }: { code: NoPlaceCode }): ReactNode {
  return (
    <div className="stack narrow">
      <Notice tone="quiet" {...NO_PLACE[code]} />
      <LostLink />
    </div>
  );
}

interface FailureProps {
  error: BidderError;
  /** What to do about a link that the server does not know. */
  advice?: string;
}

/** Why a link led nowhere. */
export function Failure({ error: { code, message }, advice }: FailureProps): ReactNode {
  if (meansNoPlace(code)) return <NoPlace code={code} />;
  if (code === 'not_found' || code === 'invalid_input') return <BadLink advice={advice} />;
  if (code === 'forbidden') return <BadLink advice={message} />;
  const retry = <button onClick={() => location.reload()}>Try again</button>;
  return (
    <Notice icon="cross" tone="quiet" title="That did not work" footer={retry}>
      {message}
    </Notice>
  );
}
