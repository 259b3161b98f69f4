import { createContext, type ReactNode, useContext } from 'react';
import { api, type Schemas, unwrap } from '../api/client';
import { tabStorage } from '../api/tab-storage';
import { useAction } from '../api/use-action';

export const ROLES = ['viewer', 'operator', 'owner'] as const;
export type Session = Schemas['SessionDto'];
export type Role = Session['role'];

export const SessionContext = createContext<Session | null>(null);

/** Stands in for a session while a demo's visitor looks at their sale. */
export const GUEST: Session = {
  id: 'guest',
  name: 'Visitor',
  role: 'viewer',
  kind: 'token',
  hasPassword: false,
  mayResetPassword: false,
};

export const useIsGuest = (): boolean => useSession() === GUEST;

/** Every page but the sign-in page is rendered within a session. */
export const useSession = (): Session => useContext(SessionContext)!;

/** Whether the signed-in account has this role or a higher one. */
export const useCan = (role: Role): boolean =>
  ROLES.indexOf(useSession().role) >= ROLES.indexOf(role);

/** Hides controls from those whom the server would refuse. */
export function RoleGate({
  role = 'operator',
  children,
}: {
  role?: Role;
  children: ReactNode;
}): ReactNode {
  return useCan(role) ? children : null;
}

export function useSignOut(): () => void {
  const signOut = useAction(() => unwrap(api.DELETE('/api/v1/session')), {
    onSuccess: () => {
      // Neither bidders' links nor anything in memory is left for the next person.
      tabStorage.clear();
      location.assign('/admin');
    },
  });
  return () => signOut.mutate();
}
