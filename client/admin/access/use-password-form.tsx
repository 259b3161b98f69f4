import { PasswordInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api, unwrap } from '../api/client';
import { useSession } from './session';

const MIN_LENGTH = 10;

/** The fields that set the account's own password, and the request that sends them. */
export function usePasswordForm(): { fields: ReactNode; save: () => Promise<void> } {
  const { name, mayResetPassword } = useSession();
  const [current, setCurrent] = useInputState('');
  const [password, setPassword] = useInputState('');
  const save = async () => {
    const body = { password, currentPassword: mayResetPassword ? undefined : current };
    await unwrap(api.PUT('/api/v1/session/password', { body }));
    setCurrent('');
    setPassword('');
  };
  const fields = (
    <>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={name} />
      {!mayResetPassword && (
        <PasswordInput
          required
          label="Current password"
          autoComplete="current-password"
          value={current}
          onChange={setCurrent}
        />
      )}
      <PasswordInput
        required
        data-autofocus
        label="New password"
        description={`At least ${MIN_LENGTH} characters. You sign in as “${name}”.`}
        autoComplete="new-password"
        minLength={MIN_LENGTH}
        value={password}
        onChange={setPassword}
      />
    </>
  );
  return { fields, save };
}
