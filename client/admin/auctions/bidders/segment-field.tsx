import { NativeSelect } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Auction } from '../auction';

export function SegmentField({
  auction: { segments },
  ...input
}: { auction: Auction } & GetInputPropsReturnType): ReactNode {
  if (segments.length === 1) return null;
  const data = segments.map(({ id, count }) => ({
    value: id,
    label: `${id} (${count.toLocaleString()} expected)`,
  }));
  return (
    <NativeSelect
      label="Segment"
      description="The kind of bidder, which their prices depend on."
      data={data}
      {...input}
    />
  );
}
