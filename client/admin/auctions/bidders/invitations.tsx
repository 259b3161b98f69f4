import { Badge } from '@mantine/core';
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
import { type Auction, bidderLabel, hasEnded } from '../auction';
import { BidderName } from '../bidder-name';
import { InviteDialog, linkOfInvitation } from './dialogs';
import { LinkActions, type LinkKeeper } from './link-actions';

type Invitation = Schemas['InvitationDto'];

const PAGE_SIZE = 20;

const STATUSES = {
  invited: { color: 'gray', children: 'Invited' },
  queued: { color: 'blue', children: 'In the queue' },
  offered: { color: 'green', children: 'Choosing' },
  done: { color: 'brand', children: 'Done' },
  revoked: { color: 'red', children: 'Revoked' },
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
  const isLong = segments.reduce((sum, { seats, served }) => sum + seats + served, 0) > PAGE_SIZE;
  const load = (cursor?: string) =>
    unwrap(
      api.GET('/api/v1/auctions/{id}/invitations', {
        params: { path: { id }, query: { cursor, search: search || undefined, limit: PAGE_SIZE } },
      }),
    );
  return (
    <Section
      title="Invitations"
      description="An invitation is a private link, good for one turn."
      actions={
        keeper && (
          <DialogButton
            leftSection={<IconUserPlus size={16} aria-hidden />}
            dialog={(close) => <InviteDialog auction={auction} keeper={keeper} onClose={close} />}
          >
            Invite bidders
          </DialogButton>
        )
      }
    >
      {(isLong || typed) && <SearchInput noun="bidders" value={typed} onChange={setTyped} />}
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
                keeper && 'Paste a list of names, and get a link and a QR code for each.'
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
              { title: 'Bidder', cell: (row) => <BidderName {...row} bidderName={row.name} /> },
              {
                title: 'Status',
                cell: (row) => <Badge {...STATUSES[row.revoked ? 'revoked' : row.status]} />,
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
                cell: (row) => keeper && <Actions id={id} invitation={row} keeper={keeper} />,
              },
            ]}
          />
        )}
      </Paged>
    </Section>
  );
}

function Actions({
  id,
  invitation,
  keeper,
}: {
  id: string;
  invitation: Invitation;
  keeper: LinkKeeper;
}): ReactNode {
  const { bidderId, name, status, revoked } = invitation;
  if (revoked || status === 'done') return null;
  const params = { path: { id, bidderId } };
  return (
    <LinkActions
      what={`the link of ${bidderLabel(name, bidderId)}`}
      afterRevoking="The link stops working, and this bidder gets no turn."
      onReissue={async () => {
        const issued = await unwrap(
          api.POST('/api/v1/auctions/{id}/invitations/{bidderId}/reissue', { params }),
        );
        keeper.keep([linkOfInvitation(issued)]);
      }}
      onRevoke={async () => {
        await unwrap(api.DELETE('/api/v1/auctions/{id}/invitations/{bidderId}', { params }));
        keeper.forget(bidderId);
      }}
    />
  );
}
