import { Badge } from '@mantine/core';
import { IconLink } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { about, api, type Schemas, unwrap } from '../../api/client';
import { ActionMenu } from '../../ui/action-menu';
import { DataTable } from '../../ui/data-table';
import { DialogButton } from '../../ui/dialog-button';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { outOf } from '../../ui/wording';
import { type Auction, hasEnded, takesNewBidders } from '../auction';
import { JoinLinkDialog } from './join-link-dialog';
import { linkActions } from './link-actions';
import { type LinkKeeper, linkOfJoinLink } from './link-keeper';

type JoinLink = Schemas['JoinLinkDto'];

export function JoinLinks({
  auction,
  keeper,
}: {
  auction: Auction;
  keeper?: LinkKeeper;
}): ReactNode {
  const links = useQuery({
    queryKey: ['auctions', auction.id, 'join-links'],
    queryFn: () => unwrap(api.GET('/api/v1/auctions/{id}/join-links', about(auction))),
    refetchInterval: hasEnded(auction) ? false : 3000,
  });
  const linker = takesNewBidders(auction) ? keeper : undefined;
  if (!linker && links.data?.data.length === 0) return null;

  const lastCell = (link: JoinLink) => {
    if (link.revoked) return <Badge color="red">Revoked</Badge>;
    if (link.used >= link.cap) return <Badge color="gray">Full</Badge>;
    return linker && <Actions id={auction.id} link={link} keeper={linker} />;
  };
  return (
    <Section
      title="Join links"
      description="One link to share with a whole segment. Anyone who has it can sign up, once for each address they have, so invitations are fairer where you know your bidders."
      actions={
        linker && (
          <DialogButton
            variant="default"
            leftSection={<IconLink size={16} aria-hidden />}
            dialog={(close) => <JoinLinkDialog auction={auction} keeper={linker} onClose={close} />}
          >
            New join link
          </DialogButton>
        )
      }
    >
      <Loaded query={links}>
        {({ data }) =>
          data.length > 0 && (
            <DataTable
              label="Shared links"
              rows={data}
              rowKey={(row) => row.id}
              columns={[
                { title: 'Segment', cell: (row) => row.segment },
                {
                  title: 'Asks for',
                  cell: (row) => (row.asksWho ? 'Name and address' : 'Nothing'),
                },
                { title: 'Joined', cell: (row) => outOf(row.used, row.cap) },
                { title: 'Actions', hideTitle: true, right: true, cell: lastCell },
              ]}
            />
          )
        }
      </Loaded>
    </Section>
  );
}

function Actions({
  id,
  link,
  keeper,
}: {
  id: string;
  link: JoinLink;
  keeper: LinkKeeper;
}): ReactNode {
  const params = { path: { id, linkId: link.id } };
  const what = `the join link for ${link.segment}`;
  const actions = linkActions({
    what,
    afterRevoking: 'Nobody else can join by it. Those who have joined keep their turns.',
    onReissue: async () => {
      const issued = await unwrap(
        api.POST('/api/v1/auctions/{id}/join-links/{linkId}/reissue', { params }),
      );
      keeper.keep([linkOfJoinLink(issued)]);
    },
    onRevoke: async () => {
      await unwrap(api.DELETE('/api/v1/auctions/{id}/join-links/{linkId}', { params }));
      keeper.forget(link.id);
    },
  });
  return <ActionMenu of={what} actions={actions} />;
}
