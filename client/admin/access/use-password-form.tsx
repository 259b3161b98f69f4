import { PasswordInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, unwrap } from '../api/client';
import { useSession } from './session';

const MIN_LENGTH = 10;

interface PasswordForm {
  form: UseFormReturnType<{ currentPassword: string; password: string }>;
  inputs: ReactNode;
  save: () => Promise<void>;
}

/** The fields that set the account's own password, and the request that sends them. */
export function usePasswordForm(): PasswordForm {
  const { name, mayResetPassword } = useSession();
  const form = useForm({ initialValues: { currentPassword: '', password: '' } });
  const save = async () => {
    const body = mayResetPassword ? { password: form.values.password } : form.values;
    await unwrap(api.PUT('/api/v1/session/password', { body }));
    form.reset();
  };
  const inputs = (
    <>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={name} />
      {!mayResetPassword && (
        <PasswordInput
          required
          label="Current password"
          autoComplete="current-password"
          {...form.getInputProps('currentPassword')}
        />
      )}
      <PasswordInput
        required
        data-autofocus
        label="New password"
        description={`At least ${MIN_LENGTH} characters. You sign in as “${name}”.`}
        autoComplete="new-password"
        minLength={MIN_LENGTH}
        {...form.getInputProps('password')}
      />
    </>
  );
  return { form, inputs, save };
}
