import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import type { Schemas } from '../../api/client';
import { DataTable } from '../../ui/data-table';
import { Note } from '../../ui/note';
import type { Auction } from '../auction';
import { BidderName } from '../bidder-name';
import { OrderAmount } from '../orders/order-amount';
import { PaymentBadge } from '../orders/payment-badge';

export type Turn = Schemas['AllocationDto'];

const WITHOUT_A_SALE: Record<Turn['ending'], string> = {
  chosen: 'Walked away',
  'auto-buy': 'Nothing worth buying',
  expired: 'Ran out of time',
  skipped: 'Skipped',
};

const formatMoment = (instant: string): string =>
  new Date(instant).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'medium' });

export function TurnTable({ auction, turns }: { auction: Auction; turns: Turn[] }): ReactNode {
  return (
    <DataTable
      label="Turns"
      rows={turns}
      rowKey={(row) => row.turn}
      columns={[
        { title: 'Bidder', phone: 'fill', cell: (row) => <BidderName {...row} /> },
        {
          title: 'Bought',
          phone: 'line',
          cell: ({ items, ending }) =>
            items.length > 0 ? (
              bundleName(items, auction.items)
            ) : (
              <Note>{WITHOUT_A_SALE[ending]}</Note>
            ),
        },
        {
          title: 'Time',
          wide: true,
          cell: (row) => <Note>{formatMoment(row.at)}</Note>,
        },
        { title: 'Payment', cell: ({ payment }) => payment && <PaymentBadge payment={payment} /> },
        {
          title: 'Price',
          right: true,
          cell: (row) => (row.items.length > 0 ? <OrderAmount order={row} of={auction} /> : '–'),
        },
      ]}
    />
  );
}
