import { Button, Code, PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, unwrap } from '../api/client';
import { Form } from '../forms/form';
import { useSubmit } from '../forms/use-submit';
import { ErrorAlert } from '../ui/loaded';
import { Note } from '../ui/note';

export function SignInForm(): ReactNode {
  const form = useForm({ initialValues: { username: '', password: '' } });
  const signIn = useSubmit(() => unwrap(api.POST('/api/v1/session', { body: form.values })), {
    form,
  });
  return (
    <Form submit={signIn}>
      <TextInput
        required
        autoFocus
        label="Username"
        autoComplete="username"
        autoCapitalize="none"
        {...form.getInputProps('username')}
      />
      <PasswordInput
        required
        label="Password"
        autoComplete="current-password"
        {...form.getInputProps('password')}
      />
      <ErrorAlert error={signIn.formError} />
      <Button type="submit" loading={signIn.isPending}>
        Sign in
      </Button>
      <Note>
        No password? Use the link that the server printed when it first started, or ask an owner for
        one. On the server, <Code style={{ whiteSpace: 'nowrap' }}>sibyl recover</Code> makes a new
        link.
      </Note>
    </Form>
  );
}
