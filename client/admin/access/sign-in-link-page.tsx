import { Button, Loader } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, Navigate, useLocation, useNavigate } from 'react-router';
import { api, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { ErrorAlert } from '../ui/loaded';
import { Entrance } from './entrance';

export function SignInLinkPage(): ReactNode {
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token');
  const navigate = useNavigate();
  const { mutate, error } = useAction(
    (body: { token: string }) => unwrap(api.POST('/api/v1/session/link', { body })),
    {
      inlineError: true,
      // Replacing the address keeps the token out of the browser's history.
      onSuccess: () => void navigate('/', { replace: true }),
    },
  );
  // A link works once, and an effect may run twice.
  const sent = useRef<string>(null);
  useEffect(() => {
    if (token && token !== sent.current) mutate({ token });
    sent.current = token;
  }, [token, mutate]);

  if (!token) return <Navigate to="/" replace />;
  return error ? (
    <Entrance title="This link did not work">
      <ErrorAlert error={error} />
      <Button component={Link} to="/" replace>
        Continue without it
      </Button>
    </Entrance>
  ) : (
    <Entrance title="Signing in">
      <Loader size="sm" aria-hidden />
    </Entrance>
  );
}
