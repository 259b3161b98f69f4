import { IconMail } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { notify } from '../../api/use-action';
import { ConfirmButton } from '../../forms/confirm-button';
import type { Auction } from '../auction';
import { useMailedNotice } from './use-sends-mail';

export function MailAllButton({ auction }: { auction: Auction }): ReactNode {
  const mailedNotice = useMailedNotice();
  const send = async () => {
    const { mailed } = await unwrap(
      api.POST('/api/v1/auctions/{id}/invitations/send', about(auction)),
    );
    notify(mailed > 0 ? mailedNotice(mailed) : 'Nobody is left to mail');
  };
  return (
    <ConfirmButton
      variant="default"
      leftSection={<IconMail size={16} aria-hidden />}
      title="Mail everyone who has not been mailed?"
      message="Each bidder who has an address gets their link, unless they have been sent it or have joined already."
      confirmLabel="Mail the links"
      onConfirm={send}
    >
      Mail those not yet mailed
    </ConfirmButton>
  );
}
