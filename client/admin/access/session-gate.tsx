import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, ApiError, unwrap } from '../api/client';
import { SESSION_KEY } from '../api/query-client';
import { Loaded } from '../ui/loaded';
import { Entrance } from './entrance';
import { type Session, SessionContext } from './session';
import { SignInForm } from './sign-in-form';

function readSession(): Promise<Session | null> {
  return unwrap(api.GET('/api/v1/session')).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  });
}

/** Asks for a sign-in at the address that was wanted, which then shows with no redirect. */
export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const query = useQuery({ queryKey: SESSION_KEY, queryFn: readSession });
  if (query.data) return <SessionContext value={query.data}>{children}</SessionContext>;
  if (query.isPending) return null;
  return (
    <Entrance title="Sign in">
      <Loaded query={query}>{() => <SignInForm />}</Loaded>
    </Entrance>
  );
}
