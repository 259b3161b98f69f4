import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AuctionSummary } from './auction';

const STATUSES = {
  draft: { color: 'gray', children: 'Draft' },
  scheduled: { color: 'blue', children: 'Scheduled' },
  open: { color: 'green', children: 'Open' },
  paused: { color: 'yellow', children: 'Paused' },
  closed: { color: 'brand', children: 'Closed' },
  cancelled: { color: 'red', children: 'Cancelled' },
};

export function StatusBadge({ auction }: { auction: AuctionSummary }): ReactNode {
  const status = auction.status === 'draft' && auction.opensAt ? 'scheduled' : auction.status;
  return (
    <Group gap={6}>
      <Badge {...STATUSES[status]} />
      {auction.practice && <Badge variant="default">Practice</Badge>}
      {auction.assignValues && <Badge variant="default">{`Round ${auction.round}`}</Badge>}
    </Group>
  );
}
