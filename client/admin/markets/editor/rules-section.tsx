import { MultiSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { newKey } from '../../forms/form-values';
import { AddButton } from '../../ui/list-buttons';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import { FormRows } from './form-rows';
import type { SectionProps } from './market-draft';

export function RulesSection({ form }: SectionProps): ReactNode {
  const { items, limits, maxUnitsPerBidder, parallelTurns } = form.values;
  const choices = items.map(({ key, id, name }) => ({ value: key, label: name || id }));
  const exists = new Set(items.map(({ key }) => key));
  return (
    <Section title="Rules">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <NumberField
          label="Most units for one bidder"
          description="Over all items together."
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          placeholder="No cap"
          allowDecimal={false}
          min={1}
          {...form.getInputProps('maxUnitsPerBidder')}
        />
        <NumberField
          label="Bidders served at once"
          description="More than one ends a large sale sooner. A rehearsal shows what it costs."
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          placeholder="1"
          allowDecimal={false}
          min={1}
          {...form.getInputProps('parallelTurns')}
        />
      </SimpleGrid>
      {Number(parallelTurns) > 1 && maxUnitsPerBidder === '' && (
        <Notes
          calm
          notes={[
            'Offers overlap only while the stock can honour them all in full. A cap for each bidder makes that far more common.',
          ]}
        />
      )}
      <FormRows
        noun="limits"
        columns={{ 'Of these items together': 4, 'Sell at most': 1 }}
        rows={limits}
        nameOf={(_, at) => `Limit ${at + 1}`}
        onRemove={(at) => form.removeListItem('limits', at)}
      >
        {({ itemKeys }, at) => (
          <>
            <MultiSelect
              label="Of these items together"
              wrapperProps={{ 'data-wide': true }}
              searchable
              placeholder="Choose items"
              limit={30}
              data={choices}
              {...form.getInputProps(`limits.${at}.itemKeys`)}
              value={itemKeys.filter((itemKey) => exists.has(itemKey))}
            />
            <NumberField
              label="Sell at most"
              required
              withAsterisk={false}
              allowDecimal={false}
              {...form.getInputProps(`limits.${at}.max`)}
            />
          </>
        )}
      </FormRows>
      {items.length > 0 && (
        <AddButton
          onClick={() => form.insertListItem('limits', { key: newKey(), itemKeys: [], max: 1 })}
        >
          Limit a group of items
        </AddButton>
      )}
    </Section>
  );
}
