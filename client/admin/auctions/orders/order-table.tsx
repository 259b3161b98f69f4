import { Box, Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { type Column, DataTable } from '../../ui/data-table';
import { Detail } from '../../ui/detail';
import { formatTime } from '../../ui/wording';
import type { Auction } from '../auction';
import { OrderActions } from './order-actions';
import { OrderAmount } from './order-amount';
import { OrderDetails } from './order-details';
import { buyerOf, type Order, voidReasonOf } from './orders';
import { PaymentBadge } from './payment-badge';
import type { Selection } from './selection';

interface Props {
  auction: Auction;
  orders: Order[];
  /** Absent for someone who may not change orders. */
  selection?: Selection;
}

export function OrderTable({ auction, orders, selection }: Props): ReactNode {
  const columns: Column<Order>[] = [
    {
      title: 'Order',
      phone: 'fill',
      cell: (order) => (
        <Group gap="sm" wrap="nowrap">
          {selection && <Tick order={order} selection={selection} />}
          <OrderDetails auction={auction} order={order} />
        </Group>
      ),
    },
    { title: 'Buyer', phone: 'line', cell: (order) => <Buyer order={order} /> },
    { title: 'Bought', phone: 'line', cell: ({ items }) => bundleName(items, auction.items) },
    { title: 'Amount', right: true, cell: (order) => <OrderAmount order={order} of={auction} /> },
    { title: 'Payment', phone: 'foot', cell: (order) => <Standing order={order} /> },
    {
      title: 'Actions',
      hideTitle: true,
      right: true,
      phone: 'foot',
      cell: (order) => selection && <OrderActions auction={auction} order={order} />,
    },
  ];
  return (
    <DataTable
      label="List of orders"
      rows={orders}
      rowKey={(row) => row.offerId}
      columns={columns}
    />
  );
}

/** One that lapses while it is ticked can still be unticked. */
function Tick({ order, selection }: { order: Order; selection: Selection }): ReactNode {
  const isTicked = selection.has(order);
  return (
    <Checkbox
      aria-label={`Select ${order.reference}`}
      checked={isTicked}
      disabled={order.payment !== 'due' && !isTicked}
      onChange={() => selection.set([order], !isTicked)}
    />
  );
}

function Buyer({ order }: { order: Order }): ReactNode {
  return (
    <Box maw={320} className="user-text">
      <Text size="sm" fw={550} lineClamp={2}>
        {buyerOf(order)}
      </Text>
      <Detail>{order.bidderName && order.bidderEmail}</Detail>
      {Object.entries(order.answers).map(([question, answer]) => (
        <Detail key={question} lineClamp={1}>
          {question}: {answer}
        </Detail>
      ))}
    </Box>
  );
}

function Standing({ order }: { order: Order }): ReactNode {
  const { payment, dueAt, settledAt } = order;
  const details = {
    due: dueAt && `by ${formatTime(dueAt)}`,
    paid: settledAt && formatTime(settledAt),
    void: voidReasonOf(order),
  };
  return (
    <Group gap={6} maw={260}>
      <PaymentBadge payment={payment} />
      <Detail lineClamp={2}>{details[payment]}</Detail>
    </Group>
  );
}
