import { Progress, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { DataTable } from '../ui/data-table';
import { Money } from '../ui/money';
import { NameLink } from '../ui/name-link';
import { formatTime, outOf } from '../ui/wording';
import type { AuctionSummary } from './auction';
import { FORMATS } from './formats';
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
          phone: 'fill',
          cell: (row) => (
            <NameLink
              to={`/auctions/${row.id}`}
              name={row.name}
              detail={`${FORMATS[row.format].label} · ${timeOf(row)}`}
            />
          ),
        },
        { title: 'Status', phone: 'line', cell: (row) => <StatusBadge auction={row} /> },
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
