import { Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { DialogButton } from '../../ui/dialog-button';
import { type Fact, Facts } from '../../ui/facts';
import { formatTime } from '../../ui/wording';
import type { Auction } from '../auction';
import { OrderAmount } from './order-amount';
import { buyerOf, type Order, voidReasonOf } from './orders';
import { PaymentBadge } from './payment-badge';

/** An order's reference, which opens all that is known of it. */
export function OrderDetails({ auction, order }: { auction: Auction; order: Order }): ReactNode {
  const { reference, payment, dueAt, settledAt } = order;
  const facts: Fact[] = [
    ['Buyer', buyerOf(order)],
    ['Email address', order.bidderEmail],
    ['Bought', bundleName(order.items, auction.items)],
    ['Amount', <OrderAmount key="amount" order={order} of={auction} />],
    ['Payment', <PaymentBadge key="payment" payment={payment} />],
    ['Ordered', formatTime(order.at)],
    ['Pay by', dueAt && formatTime(dueAt)],
    [payment === 'paid' ? 'Marked paid' : 'Voided', settledAt && formatTime(settledAt)],
    ['Reason', payment === 'void' && voidReasonOf(order)],
    ...Object.entries(order.answers),
  ];
  return (
    <DialogButton
      variant="subtle"
      size="compact-sm"
      ff="monospace"
      px={4}
      ml={-5}
      aria-label={`Order ${reference}`}
      dialog={(close) => (
        <Modal opened onClose={close} title={`Order ${reference}`} size="lg">
          <Facts facts={facts} />
        </Modal>
      )}
    >
      {reference}
    </DialogButton>
  );
}
