import { Radio, Stack, Switch } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { CountInput } from '../../forms/count-input';
import type { Auction } from '../auction';

export type Rules = Pick<Auction, 'turnSeconds' | 'order' | 'practice' | 'keepsLodgedValues'>;

export const ORDERS = {
  'first-come': {
    label: 'First come, first served',
    description: 'Bidders take their turns as they join the queue.',
  },
  random: {
    label: 'Random draw',
    description: 'Each turn goes to one of those waiting, so hurrying gains nothing.',
  },
  fixed: {
    label: "The market's own order",
    description: 'Segments take their turns in the order that the market lists.',
  },
};

export function RulesFields({ form }: { form: UseFormReturnType<Rules> }): ReactNode {
  // A market with an order of its own is priced for that order, and can be run in no other.
  const orders: Rules['order'][] =
    form.values.order === 'fixed' ? ['fixed'] : ['first-come', 'random'];
  return (
    <Stack gap="lg">
      <CountInput
        label="Seconds for each turn"
        description="How long a bidder has to choose before the offer lapses."
        {...form.getInputProps('turnSeconds')}
      />
      <Radio.Group label="Order of the queue" {...form.getInputProps('order')}>
        {orders.map((order) => (
          <Radio key={order} mt="xs" value={order} {...ORDERS[order]} />
        ))}
      </Radio.Group>
      <Switch
        label="Practice auction"
        description="Bidders are told that nothing is really sold. You can add simulated bidders, and no webhooks are sent."
        {...form.getInputProps('practice', { type: 'checkbox' })}
      />
      <Switch
        label="Keep lodged values as samples"
        description="Values that bidders lodge for auto-buy can price your next sale. Bidders are told so before they send any."
        {...form.getInputProps('keepsLodgedValues', { type: 'checkbox' })}
      />
    </Stack>
  );
}
