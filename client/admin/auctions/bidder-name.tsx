import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bidderLabel } from './auction';

interface Props {
  bidderId: string;
  bidderName: string | null;
  segment: string;
}

export function BidderName({ bidderId, bidderName, segment }: Props): ReactNode {
  return (
    <Box className="user-text" maw={400}>
      <Text size="sm" fw={550} lineClamp={2} title={bidderName ?? bidderId}>
        {bidderLabel(bidderName, bidderId)}
      </Text>
      <Text size="xs" c="dimmed">
        {segment}
      </Text>
    </Box>
  );
}
