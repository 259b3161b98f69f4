import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schemas, unwrap } from '../../api/client';
import { notify, useAction } from '../../api/use-action';
import { ConfirmButton, ConfirmDialog } from '../../forms/confirm-button';
import { ActionMenu, type MenuAction } from '../../ui/action-menu';
import { type Auction, hasEnded } from '../auction';
import { useMailedNotice } from '../mail/use-sends-mail';
import { DetailsDialog } from '../people/details-dialog';
import { linkActions } from './link-actions';
import { type LinkKeeper, linkOfInvitation, personLabel } from './link-keeper';

const PATH = '/api/v1/auctions/{id}/invitations/{bidderId}';

interface Props {
  auction: Auction;
  invitation: Schemas['InvitationDto'];
  keeper: LinkKeeper;
}

export function InvitationActions({ auction, invitation, keeper }: Props): ReactNode {
  const { bidderId, email, revoked, mayHaveAnotherTurn } = invitation;
  const who = personLabel(invitation);
  const params = { path: { id: auction.id, bidderId } };
  const isUsable = !revoked && !hasEnded(auction);
  const mailedNotice = useMailedNotice();
  const mail = useAction(() => unwrap(api.POST(`${PATH}/send`, { params })), {
    onSuccess: ({ mailed }) =>
      notify(mailed > 0 ? mailedNotice(mailed) : 'Their link was mailed less than a minute ago'),
  });

  const correct: MenuAction = {
    label: 'Correct details',
    dialog: (close) => (
      <DetailsDialog
        person={invitation}
        onSave={async (body) => keeper.relabel(await unwrap(api.PATCH(PATH, { params, body })))}
        onClose={close}
      />
    ),
  };
  const ofLink = linkActions({
    what: `the link of ${who}`,
    afterRevoking: 'The link stops working, and this bidder gets no more turns. Any order stands.',
    onReissue: async () =>
      keeper.keep([linkOfInvitation(await unwrap(api.POST(`${PATH}/reissue`, { params })))]),
    onRevoke: async () => {
      await unwrap(api.DELETE(PATH, { params }));
      keeper.forget(bidderId);
    },
  });
  const erase: MenuAction = {
    label: 'Erase details',
    color: 'red',
    dialog: (close) => (
      <ConfirmDialog
        color="red"
        title={`Erase the details of ${who}?`}
        message="Their name, address, answers and mail are removed for good. Their link still works and any order stays, under no name, so collect what they owe first."
        confirmLabel="Erase for good"
        done="Details erased"
        onConfirm={async () => keeper.relabel(await unwrap(api.POST(`${PATH}/erase`, { params })))}
        onClose={close}
      />
    ),
  };
  const send: MenuAction[] = email
    ? [{ label: 'Mail the link', onClick: () => mail.mutate() }]
    : [];

  return (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {isUsable && mayHaveAnotherTurn && (
        <ConfirmButton
          variant="light"
          size="compact-xs"
          aria-label={`Another turn for ${who}`}
          title={`Give ${who} another turn?`}
          message={`They can join again by their link, at the prices of that moment. ${email ? 'A mail tells them so.' : 'They have no address, so tell them yourself.'}`}
          confirmLabel="Give another turn"
          done="They may have another turn"
          onConfirm={() => unwrap(api.POST(`${PATH}/readmit`, { params }))}
        >
          Another turn
        </ConfirmButton>
      )}
      <ActionMenu of={who} actions={[correct, ...(isUsable ? [...send, ...ofLink] : []), erase]} />
    </Group>
  );
}
