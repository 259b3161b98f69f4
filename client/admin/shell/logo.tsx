import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A price tag whose hole is an eye. */
export function Logo(): ReactNode {
  return (
    <Group gap={10} wrap="nowrap">
      <svg width="30" height="30" viewBox="0 0 32 32" aria-hidden>
        <path
          d="M7 2h9l13 13a4 4 0 0 1 0 5l-9 9a4 4 0 0 1-5 0L2 16V7a5 5 0 0 1 5-5z"
          fill="#7352e6"
        />
        <path d="M7 15q8-9 16 0-8 9-16 0z" fill="#fff" />
        <circle cx="15" cy="15" r="2.8" fill="#191633" />
      </svg>
      <Text fz={20} fw={700} lts="-0.02em">
        Sibyl
      </Text>
    </Group>
  );
}
