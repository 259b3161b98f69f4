import { ColorSwatch, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  series: { name: string; label: string; color: string }[];
  children?: ReactNode;
}

export const compactNumber = new Intl.NumberFormat(undefined, {
  notation: 'compact',
  maximumSignificantDigits: 3,
}).format;

export function ChartLegend({ series, children }: Props): ReactNode {
  return (
    <Group gap="md" style={{ rowGap: 6 }}>
      {series.map(({ name, label, color }) => (
        <Group key={name} gap={6} wrap="nowrap" miw={0}>
          <ColorSwatch
            size={10}
            withShadow={false}
            color={`var(--mantine-color-${color.replace('.', '-')})`}
          />
          <Text size="xs" truncate>
            {label}
          </Text>
        </Group>
      ))}
      {children}
    </Group>
  );
}
