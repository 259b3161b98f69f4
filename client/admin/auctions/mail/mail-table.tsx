import { Badge, Box, Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { RoleGate } from '../../access/session';
import { api, type Schemas, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { DataTable } from '../../ui/data-table';
import { Detail } from '../../ui/detail';
import { countOf, formatTime } from '../../ui/wording';
import type { Auction } from '../auction';
import { LetterDialog } from './letter-dialog';
import { useSendsMail } from './use-sends-mail';

export type Mail = Schemas['MailDto'];

export const MAIL_STATUSES = {
  queued: { color: 'yellow', children: 'Waiting' },
  sent: { color: 'green', children: 'Sent' },
  outbox: { color: 'blue', children: 'In the outbox' },
  failed: { color: 'red', children: 'Failed' },
  dropped: { color: 'gray', children: 'Not needed' },
};

const KINDS: Record<Mail['kind'], string> = {
  'confirm-address': 'Confirm your address',
  invitation: 'Invitation',
  'lost-link': 'Lost link',
  'now-open': 'The sale is open',
  'turn-near': 'Your turn is near',
  'your-turn': 'Your turn',
  'another-turn': 'Another turn',
  receipt: 'Receipt',
  'payment-reminder': 'Payment reminder',
  'payment-overdue': 'Payment overdue',
  'order-cancelled': 'Order cancelled',
  'back-in-stock': 'Back in stock',
};

export function MailTable({ auction, mails }: { auction: Auction; mails: Mail[] }): ReactNode {
  const sendsMail = useSendsMail();
  const [letter, setLetter] = useState<Schemas['LetterDto']>();
  const request = (mailId: string) => ({ params: { path: { id: auction.id, mailId } } });
  const open = useAction(
    (id: string) => unwrap(api.POST('/api/v1/auctions/{id}/mail/{mailId}/open', request(id))),
    { onSuccess: setLetter },
  );
  const retry = useAction(
    (id: string) => unwrap(api.POST('/api/v1/auctions/{id}/mail/{mailId}/retry', request(id))),
    { done: 'It will be tried again now' },
  );
  const button = (label: string, action: typeof open | typeof retry, mail: Mail) => (
    <Button
      variant="light"
      size="compact-xs"
      aria-label={`${label}: ${KINDS[mail.kind]} to ${mail.address}`}
      onClick={() => action.isPending || action.mutate(mail.id)}
    >
      {label}
    </Button>
  );
  const actions = (mail: Mail) =>
    isStuck(mail) && (
      <RoleGate>
        <Group gap={4} justify="flex-end" wrap="nowrap">
          {sendsMail && button('Retry', retry, mail)}
          {button('Open', open, mail)}
        </Group>
      </RoleGate>
    );
  return (
    <>
      <DataTable
        label="Mail log"
        rows={mails}
        rowKey={(row) => row.id}
        columns={[
          {
            title: 'Mail',
            phone: 'fill',
            cell: ({ kind, sendAt }) => <Lines main={KINDS[kind]} detail={formatTime(sendAt)} />,
          },
          {
            title: 'To',
            phone: 'line',
            cell: ({ bidderName, address }) => (
              <Lines main={bidderName ?? address ?? 'No address'} detail={bidderName && address} />
            ),
          },
          { title: 'Status', phone: 'line', cell: (mail) => <Outcome mail={mail} /> },
          { title: 'Actions', hideTitle: true, right: true, cell: actions },
        ]}
      />
      {letter && <LetterDialog letter={letter} onClose={() => setLetter(undefined)} />}
    </>
  );
}

/** Not one that only waits for its time, as a reminder does. */
const isStuck = ({ status, attempts }: Mail): boolean =>
  status === 'outbox' || status === 'failed' || (status === 'queued' && attempts > 0);

function Lines({ main, detail }: { main: string; detail: string | null }): ReactNode {
  return (
    <Box maw={320} className="user-text">
      <Text size="sm" lineClamp={2}>
        {main}
      </Text>
      <Detail>{detail}</Detail>
    </Box>
  );
}

function Outcome({ mail: { status, lastResult, attempts } }: { mail: Mail }): ReactNode {
  const tries = status === 'dropped' ? '' : ` (${countOf(attempts, 'attempt')})`;
  return (
    <Group gap={6} maw={340}>
      <Badge {...MAIL_STATUSES[status]} />
      <Detail>{lastResult && lastResult + tries}</Detail>
    </Group>
  );
}
