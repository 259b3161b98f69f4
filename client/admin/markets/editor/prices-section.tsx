import { SimpleGrid, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import type { SectionProps } from './market-draft';

export function PricesSection({ form }: SectionProps): ReactNode {
  return (
    <Section title="Prices">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Stack>
          <Switch
            label="Learn during the sale"
            description="Each bidder's choice corrects what later ones are expected to pay."
            {...form.getInputProps('learns', { type: 'checkbox' })}
          />
          <Switch
            label="A bundle never costs more than its parts"
            description="Easier to explain, but it may cost you. A rehearsal shows how much."
            {...form.getInputProps('capsBundles', { type: 'checkbox' })}
          />
        </Stack>
        <NumberField
          label="Round prices to"
          description="Every price is a multiple of this amount."
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          placeholder="No rounding"
          {...form.getInputProps('step')}
        />
      </SimpleGrid>
    </Section>
  );
}
