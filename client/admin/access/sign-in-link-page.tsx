import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Navigate, useLocation, useNavigate } from 'react-router';
import { tokenOf } from '../../../src/bidder/link';
import { api, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { ErrorAlert } from '../ui/loaded';
import { Entrance } from './entrance';

/** A link works once, and mail scanners open links too. So signing in takes a press. */
export function SignInLinkPage(): ReactNode {
  const token = tokenOf(new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '');
  const navigate = useNavigate();
  const { mutate, error, isPending } = useAction(
    (body: { token: string }) => unwrap(api.POST('/api/v1/session/link', { body })),
    {
      inlineError: true,
      // Replacing the address keeps the token out of the browser's history.
      onSuccess: () => void navigate('/', { replace: true }),
    },
  );

  if (!token) return <Navigate to="/" replace />;
  return error ? (
    <Entrance title="This link did not work">
      <ErrorAlert error={error} />
      <Button component={Link} to="/" replace>
        Continue without it
      </Button>
    </Entrance>
  ) : (
    <Entrance title="Welcome">
      <Text size="sm">This link signs you in. It works once.</Text>
      <Button autoFocus loading={isPending} onClick={() => mutate({ token })}>
        Sign in
      </Button>
    </Entrance>
  );
}
