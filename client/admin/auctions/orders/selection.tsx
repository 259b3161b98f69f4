import { Button, Checkbox, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatMoney } from '../../../shared/money';
import { about, api, unwrap } from '../../api/client';
import { ConfirmButton } from '../../forms/confirm-button';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';
import { type Order, totalOf } from './orders';

export interface Selection {
  orders: Order[];
  has: (order: Order) => boolean;
  set: (orders: Order[], isSelected: boolean) => void;
}

/** It outlasts a search or a turn of the page, so a bank statement can be ticked off line by line. */
export function useSelection(): Selection {
  const [orders, setOrders] = useState<Order[]>([]);
  const isAmong = (some: Order[], { offerId }: Order) =>
    some.some((each) => each.offerId === offerId);
  return {
    orders,
    has: (order) => isAmong(orders, order),
    set: (changed, isSelected) =>
      setOrders([
        ...orders.filter((each) => !isAmong(changed, each)),
        ...(isSelected ? changed : []),
      ]),
  };
}

interface Props {
  auction: Auction;
  shown: Order[];
  selection: Selection;
}

export function SelectionBar({ auction, shown, selection }: Props): ReactNode {
  const { orders, has, set } = selection;
  const due = shown.filter(({ payment }) => payment === 'due');
  if (due.length + orders.length === 0) return null;
  const hasAll = due.length > 0 && due.every(has);
  const references = orders.map(({ reference }) => reference);
  const what = countOf(orders.length, 'order');
  const pay = async () => {
    const body = { references };
    await unwrap(api.POST('/api/v1/auctions/{id}/orders/paid', { ...about(auction), body }));
    set(orders, false);
  };
  return (
    <Group justify="space-between" gap="xs" mih={30}>
      <Checkbox
        label="Select all that are due on this page"
        disabled={due.length === 0}
        checked={hasAll}
        onChange={() => set(due, !hasAll)}
      />
      {orders.length > 0 && (
        <Group gap="xs">
          <Button variant="default" size="xs" onClick={() => set(orders, false)}>
            Clear selection
          </Button>
          <ConfirmButton
            size="xs"
            title={`Mark ${what} as paid?`}
            message={`You have had ${formatMoney(totalOf(orders, auction), auction)} for ${references.join(', ')}. A paid order cannot be made due again.`}
            confirmLabel="Mark as paid"
            done="Marked as paid"
            onConfirm={pay}
          >
            Mark {what} paid
          </ConfirmButton>
        </Group>
      )}
    </Group>
  );
}
