import { Alert, Code, Stack } from '@mantine/core';
import { IconInbox, IconMail } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, unwrap } from '../../api/client';
import { EmptyState } from '../../ui/empty-state';
import { FilterChips } from '../../ui/filter-chips';
import { Note } from '../../ui/note';
import { Paged } from '../../ui/paged';
import { Section } from '../../ui/section';
import type { Auction } from '../auction';
import { type Mail, MAIL_STATUSES, MailTable } from './mail-table';
import { useSendsMail } from './use-sends-mail';

export function MailTab({ auction }: { auction: Auction }): ReactNode {
  const { id } = auction;
  const [status, setStatus] = useState<Mail['status']>();
  const load = (cursor?: string) =>
    unwrap(
      api.GET('/api/v1/auctions/{id}/mail', {
        params: { path: { id }, query: { cursor, status, limit: 25 } },
      }),
    );
  return (
    <Stack>
      {useSendsMail() === false && (
        <Alert role="note" color="blue" title="No mail is sent" icon={<IconInbox aria-hidden />}>
          No mail server is set up, so mail goes to this outbox. An operator can open each one and
          pass its text or link on. To have it sent, start Sibyl with <Code>SIBYL_SMTP_URL</Code>{' '}
          and <Code>SIBYL_MAIL_FROM</Code> set.
        </Alert>
      )}
      <Section title="Mail" description="What Sibyl writes to your bidders, newest first.">
        <FilterChips
          label="Status"
          values={Object.keys(MAIL_STATUSES) as Mail['status'][]}
          nameOf={(each) => MAIL_STATUSES[each].children}
          value={status}
          onChange={setStatus}
        />
        <Paged
          key={status}
          queryKey={['auctions', id, 'mail', status]}
          load={load}
          refreshMs={3000}
          empty={
            status ? (
              <Note>Nothing matches.</Note>
            ) : (
              <EmptyState
                icon={IconMail}
                title="No mail yet"
                description="Bidders who have an address get their invitations, receipts and reminders by mail."
              />
            )
          }
        >
          {(mails) => <MailTable auction={auction} mails={mails} />}
        </Paged>
      </Section>
    </Stack>
  );
}
