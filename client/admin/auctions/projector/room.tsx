import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, type Schemas, unwrap } from '../../api/client';
import { outOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import { TimeLeft } from '../live/time-left';

const NAMES_SHOWN = 200;
const STATUSES: Record<Schemas['InvitationDto']['status'], string> = {
  invited: 'not ready',
  queued: 'ready',
  offered: 'choosing',
  done: 'done',
};

/** Who is here, and how far the round has got. */
export function Room({ auction }: { auction: Auction }): ReactNode {
  const { id, seq, status, waiting, offers, items } = auction;
  const { data: page } = useQuery({
    queryKey: ['auctions', id, 'room', seq],
    queryFn: () => {
      const params = { path: { id }, query: { limit: NAMES_SHOWN } };
      return unwrap(api.GET('/api/v1/auctions/{id}/invitations', { params }));
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const people = page?.data.filter(({ revoked }) => !revoked) ?? [];
  const others = page ? page.total - page.data.length : 0;
  const isDraft = status === 'draft';
  const everyone = Math.max(waiting, people.length + others);
  return (
    <>
      <section className="projector-card" aria-label="Who is here">
        <h2>
          {!isDraft ? (
            <Turn auction={auction} />
          ) : everyone > 0 ? (
            `${outOf(waiting, everyone)} ready`
          ) : (
            'Nobody has joined yet'
          )}
          {offers.length === 1 && <TimeLeft auction={auction} until={offers[0].expiresAt} />}
        </h2>
        {isDraft && (
          <p>
            Your phone tells you what things are worth to you. Join there, and in your turn take the
            deal that gains you most.
          </p>
        )}
        <ul className="room">
          {people.map(({ bidderId, name, status: own }) => (
            <li
              key={bidderId}
              data-status={own}
              aria-label={`${bidderLabel(name, bidderId)}, ${STATUSES[own]}`}
            >
              <bdi>{bidderLabel(name, bidderId)}</bdi>
            </li>
          ))}
          {others > 0 && <li>{`and ${others.toLocaleString()} more`}</li>}
        </ul>
      </section>
      {!isDraft && (
        <section className="projector-card" aria-label="What is left">
          <h2>What is left</h2>
          <ul className="rows">
            {items.slice(0, NAMES_SHOWN).map(({ id: item, name, remaining, stock }) => (
              <li key={item} className="projector-stock">
                <bdi>{name}</bdi>
                <b>{outOf(remaining, stock)}</b>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function Turn({ auction: { status, offers, offerCount } }: { auction: Auction }): ReactNode {
  if (status === 'paused') return 'Paused';
  if (offerCount === 0) return 'Waiting for the next bidder';
  if (offerCount > 1) return `${offerCount.toLocaleString()} are choosing`;
  return (
    <span>
      <bdi>{bidderLabel(offers[0].bidderName, offers[0].bidderId)}</bdi> is choosing
    </span>
  );
}
