import { Box, Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { type Role, ROLES, useSession } from '../access/session';
import { about, api, type Schemas, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { ConfirmButton } from '../forms/confirm-button';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from '../forms/form-dialog';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/section';
import { formatTime } from '../ui/wording';
import { ROLE_WORDING, RoleField } from './role-field';
import { SecretAlert } from './secret-alert';

type Account = Schemas['AccountDto'];

export function Team(): ReactNode {
  const me = useSession();
  const accounts = useQuery({
    queryKey: ['accounts'],
    queryFn: () => unwrap(api.GET('/api/v1/accounts')),
  });
  const link = useAction(async (account: Account) => {
    const { url, expiresAt } = await unwrap(
      api.POST('/api/v1/accounts/{id}/sign-in-links', about(account)),
    );
    return {
      label: `Sign-in link for ${account.username}, good until ${formatTime(expiresAt)}`,
      secret: url,
    };
  });
  const actions = (account: Account) => (
    <Group gap="xs">
      <RoleSelect account={account} />
      <Button
        variant="subtle"
        size="compact-xs"
        aria-label={`Sign-in link for ${account.username}`}
        onClick={() => link.mutate(account)}
      >
        Sign-in link
      </Button>
      <ConfirmButton
        variant="subtle"
        color="red"
        size="compact-xs"
        aria-label={`Remove ${account.username}`}
        title="Remove this person?"
        message={`${account.username} is signed out at once. API tokens that they made keep working until you revoke them.`}
        confirmLabel="Remove for good"
        onConfirm={() => unwrap(api.DELETE('/api/v1/accounts/{id}', about(account)))}
      >
        Remove
      </ConfirmButton>
    </Group>
  );
  return (
    <Section
      title="Team"
      description="A sign-in link lets someone in once to choose a password. Send one to a newcomer, or to anyone who has forgotten theirs."
      actions={
        <DialogButton dialog={(close) => <AddDialog onAdded={link.mutate} onClose={close} />}>
          Add a person
        </DialogButton>
      }
    >
      {link.data && <SecretAlert {...link.data} />}
      <Loaded query={accounts}>
        {({ data }) => (
          <ul className="rows">
            {data.map((account) => (
              <Group key={account.id} component="li" py="sm" gap="xs">
                <Username account={account} isMine={account.id === me.id} />
                {account.id !== me.id && actions(account)}
              </Group>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

function Username({ account, isMine }: { account: Account; isMine: boolean }): ReactNode {
  return (
    <Box flex="1 1 16rem" className="user-text">
      <Text size="sm" fw={550}>
        {account.username}
      </Text>
      <Text size="xs" c="dimmed">
        {isMine
          ? 'You'
          : account.hasPassword
            ? `Added ${formatTime(account.createdAt)}`
            : 'No password yet'}
      </Text>
    </Box>
  );
}

function RoleSelect({ account }: { account: Account }): ReactNode {
  const change = useAction(
    (role: Role) =>
      unwrap(api.PATCH('/api/v1/accounts/{id}', { ...about(account), body: { role } })),
    {
      done: 'Role changed',
    },
  );
  return (
    <NativeSelect
      aria-label={`Role of ${account.username}`}
      size="xs"
      w={104}
      data={ROLES.map((value) => ({ value, label: ROLE_WORDING[value].label }))}
      value={change.isPending ? change.variables : account.role}
      onChange={(event) => change.mutate(event.currentTarget.value as Role)}
    />
  );
}

function AddDialog({
  onAdded,
  onClose,
}: {
  onAdded: (account: Account) => void;
  onClose: () => void;
}): ReactNode {
  const form = useForm({ initialValues: { username: '', role: 'operator' as Role } });
  const { username, role } = form.values;
  const add = async () =>
    onAdded(
      await unwrap(api.POST('/api/v1/accounts', { body: { username: username.trim(), role } })),
    );
  return (
    <FormDialog title="Add a person" submitLabel="Add" form={form} onSubmit={add} onClose={onClose}>
      <TextInput
        required
        data-autofocus
        label="Username"
        description="An email address will do. Sibyl sends no mail."
        {...form.getInputProps('username')}
      />
      <RoleField {...form.getInputProps('role')} />
    </FormDialog>
  );
}
