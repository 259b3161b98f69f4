import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { NumberField } from '../../forms/number-field';
import { FormRows } from './form-rows';
import type { BundlePriceRow, SectionProps } from './market-draft';
import { hasAllItems } from './own-prices';

/** The lines of the seller's own list that do not fit in an item's row. */
export function BundlePrices({ form }: SectionProps): ReactNode {
  const { items, bundlePrices } = form.values;
  const named = items.map(({ key, id, name }) => ({ id: key, name: name || id }));
  const nameOf = ({ itemKeys }: BundlePriceRow): string => bundleName(itemKeys, named);
  const gone = bundlePrices.filter((row) => !hasAllItems(row, items));
  if (gone.length === bundlePrices.length) return null;
  return (
    <FormRows
      noun="bundles"
      columns={{ Bundle: 9.2, 'Your own price': 2.1 }}
      rows={bundlePrices}
      hidden={new Set(gone.map(({ key }) => key))}
      nameOf={nameOf}
      onRemove={(at) => form.removeListItem('bundlePrices', at)}
    >
      {(row, at) => (
        <>
          <Text size="sm" style={{ alignSelf: 'center', overflowWrap: 'anywhere' }}>
            {nameOf(row)}
          </Text>
          <NumberField label="Your own price" {...form.getInputProps(`bundlePrices.${at}.price`)} />
        </>
      )}
    </FormRows>
  );
}
