import { Button, Code, PasswordInput, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { Form } from '../forms/form';
import { ErrorAlert } from '../ui/loaded';
import { Note } from '../ui/note';

export function SignInForm(): ReactNode {
  const [username, setUsername] = useInputState('');
  const [password, setPassword] = useInputState('');
  const signIn = useAction(
    () => unwrap(api.POST('/api/v1/session', { body: { username, password } })),
    { inlineError: true },
  );
  return (
    <Form onSubmit={signIn.mutate}>
      <TextInput
        required
        autoFocus
        label="Username"
        autoComplete="username"
        autoCapitalize="none"
        value={username}
        onChange={setUsername}
      />
      <PasswordInput
        required
        label="Password"
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
      />
      <ErrorAlert error={signIn.error} />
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
