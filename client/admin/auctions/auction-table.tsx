import { Anchor, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { DataTable } from '../ui/data-table';
import { Money } from '../ui/money';
import { formatTime, outOf } from '../ui/wording';
import type { AuctionSummary } from './auction';
import { StatusBadge } from './status-badge';

/** The time that matters most at this point in the auction's life. */
export function timeOf({
  endedAt,
  closesAt,
  openedAt,
  opensAt,
  createdAt,
}: AuctionSummary): string {
  if (endedAt) return `Ended ${formatTime(endedAt)}`;
  if (openedAt)
    return closesAt ? `Closes ${formatTime(closesAt)}` : `Opened ${formatTime(openedAt)}`;
  return opensAt ? `Opens ${formatTime(opensAt)}` : `Created ${formatTime(createdAt)}`;
}

export function AuctionTable({ auctions }: { auctions: AuctionSummary[] }): ReactNode {
  return (
    <DataTable
      label="List of auctions"
      rows={auctions}
      rowKey={(row) => row.id}
      columns={[
        {
          title: 'Auction',
          cell: (row) => (
            <>
              <Anchor component={Link} to={`/auctions/${row.id}`} size="sm" fw={600}>
                {row.name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {timeOf(row)}
              </Text>
            </>
          ),
        },
        { title: 'Status', cell: (row) => <StatusBadge auction={row} /> },
        {
          title: 'Units sold',
          wide: true,
          cell: ({ unitsSold, unitsInStock }) => (
            <Stack gap={4} w={140}>
              {outOf(unitsSold, unitsInStock)}
              <Progress
                size="sm"
                value={(100 * unitsSold) / (unitsInStock || 1)}
                aria-label="Share sold"
              />
            </Stack>
          ),
        },
        { title: 'Waiting', wide: true, right: true, cell: (row) => row.waiting.toLocaleString() },
        { title: 'Revenue', right: true, cell: (row) => <Money amount={row.revenue} of={row} /> },
      ]}
    />
  );
}
