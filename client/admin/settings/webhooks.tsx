import { Alert, Button, Checkbox, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconWebhook } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, type Schemas, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { ConfirmButton } from '../forms/confirm-button';
import { DialogButton } from '../ui/dialog-button';
import { EmptyState } from '../ui/empty-state';
import { FormDialog } from '../forms/form-dialog';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/section';
import { DeliveryLog } from './delivery-log';
import { SecretAlert } from './secret-alert';

type EventType = Schemas['WebhookDto']['events'][number];

const EVENTS: Record<EventType, string> = {
  'sale.created': 'A bidder buys',
  'order.paid': 'An order is marked paid',
  'order.voided': 'An order is voided, or is not paid in time',
  'stock.changed': 'Stock is added or withdrawn',
  'bidder.readmitted': 'A bidder is given another turn',
  'auction.opened': 'An auction opens',
  'auction.rescheduled': 'An open auction’s closing time is moved',
  'auction.closed': 'An auction closes',
  'auction.cancelled': 'An auction is cancelled',
};

export function Webhooks(): ReactNode {
  const webhooks = useQuery({
    queryKey: ['webhooks'],
    queryFn: () => unwrap(api.GET('/api/v1/webhooks')),
  });
  const [added, setAdded] = useState<Schemas['NewWebhookDto']>();
  return (
    <Stack>
      <Section
        title="Webhooks"
        description="Tell your billing system of each sale and payment as it happens. Requests are signed, and retried for nearly three days."
        actions={
          <DialogButton dialog={(close) => <AddDialog onAdded={setAdded} onClose={close} />}>
            Add endpoint
          </DialogButton>
        }
      >
        {webhooks.data?.data.length === 0 && (
          <EmptyState
            icon={IconWebhook}
            title="No endpoints yet"
            description="Add the address of a system that should hear of sales."
          />
        )}
      </Section>
      <Loaded query={webhooks}>
        {({ data }) =>
          data.map(({ id, url, events, disabledAt }) => (
            <Section
              key={id}
              title={url}
              description={events.join(', ')}
              actions={<EndpointActions id={id} url={url} />}
            >
              {added?.id === id && <SecretAlert label="Signing secret" secret={added.secret} />}
              {disabledAt && (
                <Alert color="red" title="Nothing is sent to this endpoint">
                  It answered “410 Gone”. Send a test to start again, then resend what it missed.
                </Alert>
              )}
              <DeliveryLog id={id} />
            </Section>
          ))
        }
      </Loaded>
    </Stack>
  );
}

function EndpointActions({ id, url }: { id: string; url: string }): ReactNode {
  const params = { path: { id } };
  const test = useAction(() => unwrap(api.POST('/api/v1/webhooks/{id}/test', { params })));
  return (
    <>
      <Button variant="default" size="xs" onClick={() => test.mutate()}>
        Send a test
      </Button>
      <ConfirmButton
        variant="subtle"
        color="red"
        size="xs"
        title="Remove this endpoint?"
        message={`${url} will get nothing more. Its log, and deliveries still waiting, are deleted.`}
        confirmLabel="Remove endpoint"
        onConfirm={() => unwrap(api.DELETE('/api/v1/webhooks/{id}', { params }))}
      >
        Remove
      </ConfirmButton>
    </>
  );
}

interface AddProps {
  onAdded: (webhook: Schemas['NewWebhookDto']) => void;
  onClose: () => void;
}

function AddDialog({ onAdded, onClose }: AddProps): ReactNode {
  const form = useForm({ initialValues: { url: '', events: Object.keys(EVENTS) as EventType[] } });
  const add = async () =>
    onAdded(await unwrap(api.POST('/api/v1/webhooks', { body: form.values })));
  return (
    <FormDialog
      title="Add an endpoint"
      submitLabel="Add"
      form={form}
      onSubmit={add}
      onClose={onClose}
    >
      <TextInput
        label="Address"
        type="url"
        placeholder="https://billing.example/sibyl"
        required
        data-autofocus
        {...form.getInputProps('url')}
      />
      <Checkbox.Group label="Call it when" {...form.getInputProps('events')}>
        {Object.entries(EVENTS).map(([type, label]) => (
          <Checkbox key={type} value={type} label={label} my="xs" />
        ))}
      </Checkbox.Group>
    </FormDialog>
  );
}
