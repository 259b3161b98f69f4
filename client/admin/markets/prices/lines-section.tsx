import { Button, Checkbox, FileButton, Group, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../../src/engine/market/limits';
import { NumberField } from '../../forms/number-field';
import { AddButton } from '../../ui/list-buttons';
import { Section } from '../../ui/section';
import { FormRows } from '../editor/form-rows';
import { newLine, type PricesDraft } from './prices-draft';

interface Props {
  form: UseFormReturnType<PricesDraft>;
  onFile: (file: File | null) => void;
}

export function LinesSection({ form, onFile }: Props): ReactNode {
  const { lines } = form.values;
  const count = { allowDecimal: false, max: MARKET_LIMITS.stock };
  return (
    <Section
      title="Your price list"
      description="Type a line for each thing that you sold, or drop a spreadsheet here. Join the items of a bundle with +."
      actions={
        <FileButton onChange={onFile}>
          {(props) => (
            <Button variant="default" leftSection={<IconUpload size={16} aria-hidden />} {...props}>
              Choose a file
            </Button>
          )}
        </FileButton>
      }
    >
      <FormRows
        noun="lines"
        columns={{
          'Item or bundle': 4,
          Price: 2,
          'Number sold': 1.6,
          'On offer': 1.6,
          'Sold out': 1,
        }}
        rows={lines}
        nameOf={({ name }, at) => name || `Line ${at + 1}`}
        onRemove={(at) => form.removeListItem('lines', at)}
      >
        {({ sold, available, soldOut }, at) => {
          const ranOut = Number(sold) > 0 && Number(sold) === Number(available);
          return (
            <>
              <TextInput
                label="Item or bundle"
                wrapperProps={{ 'data-wide': true }}
                {...form.getInputProps(`lines.${at}.name`)}
              />
              <NumberField label="Price" {...form.getInputProps(`lines.${at}.price`)} />
              <NumberField
                label="Number sold"
                {...count}
                {...form.getInputProps(`lines.${at}.sold`)}
              />
              <NumberField
                label="On offer"
                placeholder="Optional"
                {...count}
                {...form.getInputProps(`lines.${at}.available`)}
              />
              <Checkbox
                label="Sold out"
                mt={{ base: 33, md: 8 }}
                disabled={ranOut}
                {...form.getInputProps(`lines.${at}.soldOut`, { type: 'checkbox' })}
                checked={soldOut || ranOut}
              />
            </>
          );
        }}
      </FormRows>
      {lines.length < LAST_SALE_LIMITS.lines && (
        <Group>
          <AddButton onClick={() => form.insertListItem('lines', newLine())}>Add a line</AddButton>
        </Group>
      )}
    </Section>
  );
}
