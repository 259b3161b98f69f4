import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Denomination } from '../../../shared/money';
import { Money } from '../../ui/money';
import type { Payment } from './orders';

interface Props {
  order: { price: string; payment?: Payment };
  of: Denomination;
}

/** Struck out where it counts towards no total. */
export function OrderAmount({ order: { price, payment }, of }: Props): ReactNode {
  const amount = <Money amount={price} of={of} />;
  if (payment !== 'void') return amount;
  return (
    <Text component="s" inherit c="dimmed" td="line-through">
      {amount}
    </Text>
  );
}
