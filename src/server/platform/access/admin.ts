/** Each role may do all that the roles before it may. */
export const ROLES = ['viewer', 'operator', 'owner'] as const;
export type Role = (typeof ROLES)[number];

/** Who is acting: a person who has signed in, or an API token. */
export interface Admin {
  id: string;
  name: string;
  role: Role;
  kind: 'account' | 'token';
}

export function hasRole(admin: Admin, needed: Role): boolean {
  return ROLES.indexOf(admin.role) >= ROLES.indexOf(needed);
}
