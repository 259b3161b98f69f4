import { Anchor, Badge, Button, Code, Group, Modal, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type Schemas, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { DataTable } from '../ui/data-table';
import { Note } from '../ui/note';
import { Paged } from '../ui/paged';
import { countOf, formatTime } from '../ui/wording';

type Delivery = Schemas['DeliveryDto'];

const STATUSES = {
  pending: { color: 'yellow', children: 'Waiting' },
  delivered: { color: 'green', children: 'Delivered' },
  failed: { color: 'red', children: 'Given up' },
};

export function DeliveryLog({ id }: { id: string }): ReactNode {
  const [shown, setShown] = useState<Delivery>();
  const resend = useAction(
    (deliveryId: string) =>
      unwrap(
        api.POST('/api/v1/webhooks/{id}/deliveries/{deliveryId}/resend', {
          params: { path: { id, deliveryId } },
        }),
      ),
    { done: 'Queued to be sent again' },
  );
  return (
    <>
      <Paged
        queryKey={['webhooks', id]}
        load={(cursor) =>
          unwrap(
            api.GET('/api/v1/webhooks/{id}/deliveries', {
              params: { path: { id }, query: { cursor } },
            }),
          )
        }
        refreshMs={3000}
        empty={<Note>Nothing has been sent yet.</Note>}
      >
        {(deliveries) => (
          <DataTable
            label="Delivery log"
            rows={deliveries}
            rowKey={(row) => row.id}
            columns={[
              {
                title: 'Event',
                cell: (row) => (
                  <Anchor component="button" size="sm" onClick={() => setShown(row)}>
                    {row.type}
                  </Anchor>
                ),
              },
              { title: 'Time', wide: true, cell: (row) => formatTime(row.createdAt) },
              {
                title: 'Status',
                cell: (row) => (
                  <Group gap={6}>
                    <Badge {...STATUSES[row.status]} />
                    <Text size="xs" c="dimmed" className="user-text">
                      {outcomeOf(row)}
                    </Text>
                  </Group>
                ),
              },
              {
                title: 'Actions',
                hideTitle: true,
                right: true,
                cell: (row) => (
                  <Button variant="subtle" size="compact-xs" onClick={() => resend.mutate(row.id)}>
                    Resend
                  </Button>
                ),
              },
            ]}
          />
        )}
      </Paged>
      {shown && (
        <Modal opened onClose={() => setShown(undefined)} title={shown.type} size="lg">
          <Text size="sm" mb="sm">
            Queued on {formatTime(shown.createdAt)}, as {shown.id}.
          </Text>
          <Code block tabIndex={0}>
            {JSON.stringify(JSON.parse(shown.body), null, 2)}
          </Code>
        </Modal>
      )}
    </>
  );
}

const outcomeOf = ({ lastResult, attempts }: Delivery): string =>
  lastResult ? `${lastResult} · ${countOf(attempts, 'attempt')}` : 'Not tried yet';
