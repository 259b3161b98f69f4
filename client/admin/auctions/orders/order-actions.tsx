import { Group, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { formatMoney } from '../../../shared/money';
import { api, unwrap } from '../../api/client';
import { ConfirmButton } from '../../forms/confirm-button';
import { FormDialog } from '../../forms/form-dialog';
import { DialogButton } from '../../ui/dialog-button';
import { Notes } from '../../ui/notes';
import { type Auction, hasEnded } from '../auction';
import { buyerOf, type Order } from './orders';

interface Props {
  auction: Auction;
  order: Order;
}

const paramsOf = ({ auction, order }: Props) => ({
  path: { id: auction.id, offerId: order.offerId },
});

export function OrderActions(props: Props): ReactNode {
  const { auction, order } = props;
  const { reference, payment, price } = order;
  if (payment === 'void') return null;
  const params = paramsOf(props);
  return (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {payment === 'due' && (
        <ConfirmButton
          variant="light"
          size="compact-xs"
          aria-label={`Mark paid: ${reference}`}
          title={`Mark order ${reference} as paid?`}
          message={`You have had ${formatMoney(price, auction)} from ${buyerOf(order)}. A paid order cannot be made due again.`}
          confirmLabel="Mark as paid"
          done={`Order ${reference} is paid`}
          onConfirm={() =>
            unwrap(api.POST('/api/v1/auctions/{id}/allocations/{offerId}/paid', { params }))
          }
        >
          Mark paid
        </ConfirmButton>
      )}
      <DialogButton
        variant="subtle"
        color="red"
        size="compact-xs"
        aria-label={`Void order ${reference}`}
        dialog={(close) => <VoidDialog {...props} onClose={close} />}
      >
        Void order
      </DialogButton>
    </Group>
  );
}

function VoidDialog({ onClose, ...props }: Props & { onClose: () => void }): ReactNode {
  const { auction, order } = props;
  const form = useForm({ initialValues: { reason: '' } });
  const request = { params: paramsOf(props), body: { reason: form.values.reason.trim() } };
  const refund = `This order is paid. Sibyl refunds nothing, so return the ${formatMoney(order.price, auction)} yourself.`;
  return (
    <FormDialog
      title={`Void order ${order.reference}?`}
      submitLabel="Void for good"
      color="red"
      done={`Order ${order.reference} is void`}
      form={form}
      onSubmit={() => unwrap(api.POST('/api/v1/auctions/{id}/allocations/{offerId}/void', request))}
      onClose={onClose}
    >
      <Text size="sm" className="user-text">
        {buyerOf(order)} loses {bundleName(order.items, auction.items)}, which{' '}
        {hasEnded(auction) ? 'returns to the unsold stock' : 'goes back on sale'}. This cannot be
        undone.
      </Text>
      <Notes notes={order.payment === 'paid' ? [refund] : []} />
      <Textarea
        required
        data-autofocus
        label="Reason"
        description="The buyer is told this."
        {...form.getInputProps('reason')}
      />
    </FormDialog>
  );
}
