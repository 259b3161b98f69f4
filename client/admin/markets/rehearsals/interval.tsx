import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Estimate } from '../../../../src/rehearsal/report';
import { marginOf } from './contenders';

/** A table's cell: a mean, with its margin below. */
export function Interval({
  figure,
  format,
}: {
  figure: Estimate;
  format: (value: number) => string;
}): ReactNode {
  return (
    <>
      {format(figure.mean)}
      <Text size="xs" c="dimmed">
        ± {format(marginOf(figure))}
      </Text>
    </>
  );
}
