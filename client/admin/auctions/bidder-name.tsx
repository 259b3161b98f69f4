import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bidderLabel } from './auction';

interface Props {
  bidderId: string;
  bidderName: string | null;
  segment: string;
}

export function BidderName({ bidderId, bidderName, segment }: Props): ReactNode {
  return (
    <div className="user-text">
      <Text size="sm" fw={550}>
        {bidderLabel(bidderName, bidderId)}
      </Text>
      <Text size="xs" c="dimmed">
        {segment}
      </Text>
    </div>
  );
}
