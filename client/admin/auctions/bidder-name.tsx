import { Badge, Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Detail } from '../ui/detail';
import { bidderLabel } from './auction';

interface Props {
  bidderId: string;
  bidderName: string | null;
  bidderEmail?: string | null;
  segment: string;
}

export function BidderName({ bidderId, bidderName, bidderEmail, segment }: Props): ReactNode {
  const name = bidderName ?? bidderEmail ?? null;
  return (
    <Box className="user-text" maw={400}>
      <Text size="sm" fw={550} lineClamp={2} title={name ?? bidderId}>
        {bidderLabel(name, bidderId)}
      </Text>
      <Detail>
        {bidderEmail && bidderEmail !== name ? `${bidderEmail} · ${segment}` : segment}
      </Detail>
    </Box>
  );
}

/** Whether the bidder has their page open. */
export function Presence({ online }: { online: boolean }): ReactNode {
  return (
    <Badge variant="dot" color={online ? 'green.5' : 'gray.5'} fw={500}>
      {online ? 'Online' : 'Offline'}
    </Badge>
  );
}
