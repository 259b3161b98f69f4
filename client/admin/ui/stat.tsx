import { Card, Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
}

/** A headline figure in a card of its own. */
export function Stat({ label, value, hint }: Props): ReactNode {
  return (
    <Card padding="md" role="group" aria-label={label}>
      <Text size="sm" c="dimmed" fw={500}>
        {label}
      </Text>
      <Text
        fz={{ base: 20, sm: 26 }}
        fw={650}
        lts="-0.02em"
        lh={1.35}
        style={{ overflowWrap: 'anywhere' }}
      >
        {value}
      </Text>
      {hint && (
        <Text size="xs" c="dimmed">
          {hint}
        </Text>
      )}
    </Card>
  );
}
