import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  to: string;
  name: string;
  detail?: string;
}

/** The first cell of a row that leads to a page of its own. */
export function NameLink({ to, name, detail }: Props): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Anchor component={Link} to={to} size="sm" fw={600}>
        {name}
      </Anchor>
      {detail && (
        <Text size="xs" c="dimmed">
          {detail}
        </Text>
      )}
    </div>
  );
}
