import { Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Role, ROLES } from '../access/session';

export const ROLE_WORDING: Record<Role, { label: string; description: string }> = {
  viewer: {
    label: 'Viewer',
    description: 'Sees auctions, markets and samples, and changes nothing.',
  },
  operator: { label: 'Operator', description: 'Prepares markets and runs auctions.' },
  owner: {
    label: 'Owner',
    description: 'Runs auctions, and manages the team, API tokens and webhooks.',
  },
};

export function RoleField({
  value,
  onChange,
}: {
  value: Role;
  onChange: (role: Role) => void;
}): ReactNode {
  return (
    <Radio.Group label="Role" value={value} onChange={onChange}>
      {ROLES.map((role) => (
        <Radio key={role} mt="xs" value={role} {...ROLE_WORDING[role]} />
      ))}
    </Radio.Group>
  );
}
