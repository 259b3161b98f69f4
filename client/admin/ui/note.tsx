import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A quiet line, as for a list with nothing in it yet. */
export function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}
