import { Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Role, ROLES } from '../access/session';
import type { InputProps } from '../forms/form-values';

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

export function RoleField(input: InputProps<Role>): ReactNode {
  return (
    <Radio.Group label="Role" {...input}>
      {ROLES.map((role) => (
        <Radio key={role} mt="xs" value={role} {...ROLE_WORDING[role]} />
      ))}
    </Radio.Group>
  );
}
