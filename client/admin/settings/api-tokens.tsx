import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconKey } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Role } from '../access/session';
import { about, api, type Schemas, unwrap } from '../api/client';
import { ConfirmButton } from '../forms/confirm-button';
import { type Column, DataTable } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { EmptyState } from '../ui/empty-state';
import { FormDialog } from '../forms/form-dialog';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/section';
import { formatTime } from '../ui/wording';
import { ROLE_WORDING, RoleField } from './role-field';
import { SecretAlert } from './secret-alert';

type NewToken = Schemas['NewApiTokenDto'];

const COLUMNS: Column<Schemas['ApiTokenDto']>[] = [
  { title: 'Name', cell: (row) => <span className="user-text">{row.name}</span> },
  { title: 'Role', cell: (row) => ROLE_WORDING[row.role].label },
  { title: 'Made', wide: true, cell: (row) => `${formatTime(row.createdAt)} by ${row.createdBy}` },
  {
    title: 'Last used',
    wide: true,
    cell: (row) => (row.lastUsedAt ? formatTime(row.lastUsedAt) : 'Never'),
  },
  {
    title: 'Actions',
    hideTitle: true,
    right: true,
    cell: (row) => (
      <ConfirmButton
        variant="subtle"
        color="red"
        size="compact-xs"
        aria-label={`Revoke ${row.name}`}
        title="Revoke this token?"
        message={`Programs that use “${row.name}” are refused from now on.`}
        confirmLabel="Revoke for good"
        onConfirm={() => unwrap(api.DELETE('/api/v1/tokens/{id}', about(row)))}
      >
        Revoke
      </ConfirmButton>
    ),
  },
];

export function ApiTokens(): ReactNode {
  const tokens = useQuery({
    queryKey: ['tokens'],
    queryFn: () => unwrap(api.GET('/api/v1/tokens')),
  });
  const [made, setMade] = useState<NewToken>();
  return (
    <Section
      title="API tokens"
      description="A token lets a program do what its role allows. Send it as “Authorization: Bearer TOKEN”."
      actions={
        <DialogButton dialog={(close) => <TokenDialog onMade={setMade} onClose={close} />}>
          New token
        </DialogButton>
      }
    >
      <Loaded query={tokens}>
        {({ data }) => (
          <>
            {made && data.some(({ id }) => id === made.id) && (
              <SecretAlert label={`Token for ${made.name}`} secret={made.token} />
            )}
            {data.length > 0 ? (
              <DataTable label="Tokens" rows={data} rowKey={(row) => row.id} columns={COLUMNS} />
            ) : (
              <EmptyState
                icon={IconKey}
                title="No tokens yet"
                description="Make one for each program, so that you can revoke it alone."
              />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function TokenDialog({
  onMade,
  onClose,
}: {
  onMade: (token: NewToken) => void;
  onClose: () => void;
}): ReactNode {
  const form = useForm({ initialValues: { name: '', role: 'viewer' as Role } });
  const make = async () => onMade(await unwrap(api.POST('/api/v1/tokens', { body: form.values })));
  return (
    <FormDialog
      title="New API token"
      submitLabel="Make token"
      form={form}
      onSubmit={make}
      onClose={onClose}
    >
      <TextInput
        required
        data-autofocus
        label="Name"
        placeholder="Invoicing"
        {...form.getInputProps('name')}
      />
      <RoleField {...form.getInputProps('role')} />
    </FormDialog>
  );
}
