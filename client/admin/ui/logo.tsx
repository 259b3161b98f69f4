import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <Group gap={10} wrap="nowrap">
      <img src="/favicon.svg" width={30} height={30} alt="" />
      <Text fz={20} fw={700} lts="-0.02em">
        Sibyl
      </Text>
    </Group>
  );
}
