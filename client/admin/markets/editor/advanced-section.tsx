import { Button, NativeSelect, SimpleGrid, Switch, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { MAX_DECIMALS } from '../../../../src/engine/market/money';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import type { SectionProps } from './market-draft';

const SOFTENING =
  'Softening puts every possible bundle on the menu. A bidder who wants one item may then find a larger bundle at the same price and take it, using up stock that was meant for others. It also works only with a handful of items. Leave it at 0 for a real sale.';

export function AdvancedSection({ form }: SectionProps): ReactNode {
  const [isOpen, { toggle }] = useDisclosure();
  return (
    <Section
      title="Advanced"
      description="How prices are computed. The defaults suit almost every sale."
      actions={
        <Button
          variant="default"
          size="xs"
          aria-label={`${isOpen ? 'Hide' : 'Show'} advanced settings`}
          aria-expanded={isOpen}
          onClick={toggle}
        >
          {isOpen ? 'Hide' : 'Show'}
        </Button>
      }
    >
      {isOpen && (
        <SimpleGrid cols={{ base: 1, sm: 2 }} style={{ alignItems: 'end' }}>
          <NativeSelect
            label="Stance"
            description="Several prices may share out the stock equally well."
            data={[
              { value: '', label: 'As the goal prefers' },
              { value: 'lowest', label: 'The lowest of them' },
              { value: 'middle', label: 'The middle' },
              { value: 'highest', label: 'The highest of them' },
            ]}
            {...form.getInputProps('stance')}
          />
          <NumberField
            label="Softening (epsilon)"
            description="From 0 to below 1. Mixes the policy's odds with even ones."
            placeholder="0"
            {...form.getInputProps('epsilon')}
          />
          <NumberField
            label="Draws"
            description="For each segment whose amounts are ranges."
            placeholder={(10_000).toLocaleString()}
            allowDecimal={false}
            {...form.getInputProps('samples')}
          />
          <NativeSelect
            label="Transport solver"
            description="Both find the same optimum."
            data={[
              { value: 'native', label: 'Native (fast)' },
              { value: 'highs', label: 'HiGHS (for checking)' },
            ]}
            {...form.getInputProps('solver')}
          />
          <NumberField
            label="Decimals"
            description="Digits after the point in every price."
            placeholder="As the currency and the samples need"
            allowDecimal={false}
            max={MAX_DECIMALS}
            {...form.getInputProps('decimals')}
          />
          <TextInput
            label="Seed"
            description="Fixes every random draw. Keep it from bidders."
            placeholder="A secret one for each auction"
            {...form.getInputProps('seed')}
          />
          {form.values.learns && <LearningFields form={form} />}
        </SimpleGrid>
      )}
      <Notes notes={Number(form.values.epsilon) > 0 ? [SOFTENING] : []} />
    </Section>
  );
}

function LearningFields({ form }: SectionProps): ReactNode {
  return (
    <>
      <NumberField
        label="Doubt about the samples"
        description="From 0.05 to 1. With more doubt, the sale learns faster."
        placeholder={(0.4).toLocaleString()}
        {...form.getInputProps('uncertainty')}
      />
      <NumberField
        label="Largest correction"
        description="A factor from 1 to 10, up or down."
        placeholder="4"
        {...form.getInputProps('maxFactor')}
      />
      <Switch
        label="Also learn how many bidders will come"
        {...form.getInputProps('learnsCrowd', { type: 'checkbox' })}
      />
    </>
  );
}
