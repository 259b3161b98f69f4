import { Alert, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMatch } from 'react-router';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from '../forms/form-dialog';
import { useSession } from './session';
import { usePasswordForm } from './use-password-form';

/** After a sign-in link. An account with no password is asked on every page; others, at home. */
export function PasswordPrompt(): ReactNode {
  const { hasPassword, mayResetPassword } = useSession();
  const isHome = useMatch('/') !== null;
  const { form, inputs, save } = usePasswordForm();
  if (!mayResetPassword || (hasPassword && !isHome)) return null;
  return (
    <Alert role="note" mb="lg" py="xs">
      <Group justify="space-between" gap="xs">
        <Text size="sm">
          {hasPassword
            ? 'You came in by a link, so you may set a new password.'
            : 'Your sign-in link worked once. You need a password for next time.'}
        </Text>
        <DialogButton
          size="xs"
          dialog={(close) => (
            <FormDialog
              title="Choose a password"
              submitLabel="Save password"
              done="Password saved"
              form={form}
              onSubmit={save}
              onClose={close}
            >
              {inputs}
            </FormDialog>
          )}
        >
          Choose a password
        </DialogButton>
      </Group>
    </Alert>
  );
}
