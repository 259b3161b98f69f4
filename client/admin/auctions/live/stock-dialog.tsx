import { NativeSelect, SegmentedControl } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { CountInput } from '../../forms/count-input';
import { FormDialog } from '../../forms/form-dialog';
import { Note } from '../../ui/note';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';

interface Props {
  auction: Auction;
  onClose: () => void;
}

export function StockDialog({ auction, onClose }: Props): ReactNode {
  const form = useForm({ initialValues: { item: auction.items[0].id, way: 'Add', change: 1 } });
  const { item, way, change: units } = form.values;
  const isAdding = way === 'Add';
  const body = { item, change: isAdding ? units : -units };
  return (
    <FormDialog
      title="Change stock"
      submitLabel={`${way} ${countOf(units, 'unit')}`}
      done="Stock changed"
      form={form}
      onSubmit={() => unwrap(api.POST('/api/v1/auctions/{id}/stock', { ...about(auction), body }))}
      onClose={onClose}
    >
      <NativeSelect
        label="Item"
        data={auction.items.map(({ id, name, remaining }) => ({
          value: id,
          label: `${name} (${remaining.toLocaleString()} left)`,
        }))}
        {...form.getInputProps('item')}
      />
      <SegmentedControl
        aria-label="Add or withdraw"
        data={['Add', 'Withdraw']}
        {...form.getInputProps('way', { withError: false })}
      />
      <CountInput label="How many" {...form.getInputProps('change')} />
      <Note>
        {isAdding
          ? 'New offers are priced on the new stock. Open offers keep their prices.'
          : 'Units that are sold, or held for a bidder who is choosing, cannot be withdrawn.'}
      </Note>
    </FormDialog>
  );
}
