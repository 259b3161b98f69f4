import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Payment } from './orders';

const BADGES = {
  due: { color: 'yellow', children: 'Due' },
  paid: { color: 'green', children: 'Paid' },
  void: { color: 'gray', children: 'Void' },
};

export function PaymentBadge({ payment }: { payment: Payment }): ReactNode {
  return <Badge {...BADGES[payment]} />;
}
