import { Badge, type BadgeProps, Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconUserPlus, IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, type Schemas, unwrap } from '../../api/client';
import { DataTable } from '../../ui/data-table';
import { DialogButton } from '../../ui/dialog-button';
import { EmptyState } from '../../ui/empty-state';
import { Note } from '../../ui/note';
import { Paged } from '../../ui/paged';
import { SearchInput } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { formatTime } from '../../ui/wording';
import { type Auction, hasEnded, takesNewBidders } from '../auction';
import { BidderName, Presence } from '../bidder-name';
import { MailAllButton } from '../mail/mail-all-button';
import { InvitationActions } from './invitation-actions';
import { InviteDialog } from './invite-dialog';
import type { LinkKeeper } from './link-keeper';

type Invitation = Schemas['InvitationDto'];

const PAGE_SIZE = 20;

const STATUSES = {
  invited: { color: 'gray', children: 'Invited' },
  queued: { color: 'blue', children: 'In the queue' },
  offered: { color: 'green', children: 'Choosing' },
  done: { color: 'brand', children: 'Done' },
  revoked: { color: 'red', children: 'Revoked' },
};

type Status = keyof typeof STATUSES;

const OWN_WORDS: Partial<Record<Auction['format'], Partial<Record<Status, string>>>> = {
  draw: { queued: 'In the draw' },
  'walk-in': { queued: 'Waiting', done: 'Has visited' },
};

export function Invitations({
  auction,
  keeper,
}: {
  auction: Auction;
  keeper?: LinkKeeper;
}): ReactNode {
  const { id, segments } = auction;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const places = segments.reduce((sum, { seats, served }) => sum + seats + served, 0);
  const inviter = takesNewBidders(auction) ? keeper : undefined;
  const load = (cursor?: string) =>
    unwrap(
      api.GET('/api/v1/auctions/{id}/invitations', {
        params: { path: { id }, query: { cursor, search: search || undefined, limit: PAGE_SIZE } },
      }),
    );
  return (
    <Section
      title="Invitations"
      description={`An invitation is a private link, good for one ${auction.format === 'walk-in' ? 'purchase' : 'turn'}.`}
      actions={
        inviter && (
          <>
            {places > 0 && <MailAllButton auction={auction} />}
            <DialogButton
              leftSection={<IconUserPlus size={16} aria-hidden />}
              dialog={(close) => (
                <InviteDialog auction={auction} keeper={inviter} onClose={close} />
              )}
            >
              Invite bidders
            </DialogButton>
          </>
        )
      }
    >
      {(places > PAGE_SIZE || typed) && (
        <SearchInput noun="bidders" value={typed} onChange={setTyped} />
      )}
      <Paged
        key={search}
        queryKey={['auctions', id, 'invitations', search]}
        load={load}
        refreshMs={hasEnded(auction) ? false : 3000}
        empty={
          search ? (
            <Note>Nothing matches.</Note>
          ) : (
            <EmptyState
              icon={IconUsers}
              title="Nobody is invited yet"
              description={
                inviter &&
                'Paste or upload a list of names and addresses. Each person gets a link, by mail or from you.'
              }
            />
          )
        }
      >
        {(rows) => (
          <DataTable
            label="Invited bidders"
            rows={rows}
            rowKey={(row) => row.bidderId}
            columns={[
              {
                title: 'Bidder',
                phone: 'fill',
                cell: (row) => (
                  <BidderName {...row} bidderName={row.name} bidderEmail={row.email} />
                ),
              },
              {
                title: 'Status',
                phone: 'line',
                cell: (row) => <Standing auction={auction} invitation={row} />,
              },
              {
                title: 'Invited',
                wide: true,
                cell: (row) => <Note>{formatTime(row.createdAt)}</Note>,
              },
              {
                title: 'Actions',
                hideTitle: true,
                right: true,
                cell: (row) =>
                  keeper && (
                    <InvitationActions auction={auction} invitation={row} keeper={keeper} />
                  ),
              },
            ]}
          />
        )}
      </Paged>
    </Section>
  );
}

function Standing({
  auction,
  invitation,
}: {
  auction: Auction;
  invitation: Invitation;
}): ReactNode {
  const { revoked, status, online } = invitation;
  return (
    <Group gap={6}>
      <Badge {...badgeOf(auction, revoked ? 'revoked' : status)} />
      {!revoked && !hasEnded(auction) && <Presence online={online} />}
    </Group>
  );
}

function badgeOf(auction: Auction, status: Status): BadgeProps {
  const usual = STATUSES[status];
  return { ...usual, children: OWN_WORDS[auction.format]?.[status] ?? usual.children };
}
