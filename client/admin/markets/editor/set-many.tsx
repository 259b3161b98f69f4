import { Button, Group } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Typed } from '../../forms/form-values';
import { NumberField } from '../../forms/number-field';
import { countOf } from '../../ui/wording';
import type { ItemRow } from './market-draft';

export function SetMany({
  count,
  onSet,
}: {
  count: number;
  onSet: (patch: Partial<ItemRow>) => void;
}): ReactNode {
  const form = useForm<Record<'stock' | 'reserve', Typed>>({
    initialValues: { stock: '', reserve: '' },
  });
  const { stock, reserve } = form.values;
  const field = { placeholder: 'Leave as it is', w: 140 };
  return (
    <Group gap="xs" align="flex-end">
      <NumberField
        label="Stock of each"
        allowDecimal={false}
        {...field}
        {...form.getInputProps('stock')}
      />
      <NumberField label="Reserve of each" {...field} {...form.getInputProps('reserve')} />
      <Button
        variant="light"
        onClick={() =>
          onSet({ ...(stock !== '' && { stock }), ...(reserve !== '' && { reserve }) })
        }
      >
        Set for {countOf(count, 'item')}
      </Button>
    </Group>
  );
}
