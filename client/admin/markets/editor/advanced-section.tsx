import { Button, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { MAX_DECIMALS } from '../../../../src/engine/market/money';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import type { MarketDraft, SectionProps } from './market-draft';

const SOFTENING =
  'Softening puts every possible bundle on the menu. A bidder who wants one item may then find a larger bundle at the same price and take it, using up stock that was meant for others. It also works only with a handful of items. Leave it at 0 for a real sale.';

export function AdvancedSection({ draft, edit }: SectionProps): ReactNode {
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
              { value: 'lowest', label: 'The lowest of them' },
              { value: 'middle', label: 'The middle' },
              { value: 'highest', label: 'The highest of them' },
            ]}
            value={draft.stance}
            onChange={(event) =>
              edit({ stance: event.currentTarget.value as MarketDraft['stance'] })
            }
          />
          <NumberField
            label="Softening (epsilon)"
            description="From 0 to below 1. Mixes the policy's odds with even ones."
            placeholder="0"
            value={draft.epsilon}
            onChange={(epsilon) => edit({ epsilon })}
          />
          <NumberField
            label="Draws"
            description="For each segment whose amounts are ranges."
            placeholder={(10_000).toLocaleString()}
            allowDecimal={false}
            value={draft.samples}
            onChange={(samples) => edit({ samples })}
          />
          <NativeSelect
            label="Transport solver"
            description="Both find the same optimum."
            data={[
              { value: 'native', label: 'Native (fast)' },
              { value: 'highs', label: 'HiGHS (for checking)' },
            ]}
            value={draft.solver}
            onChange={(event) =>
              edit({ solver: event.currentTarget.value as MarketDraft['solver'] })
            }
          />
          <NumberField
            label="Decimals"
            description="Digits after the point in every price."
            placeholder="As the currency and the samples need"
            allowDecimal={false}
            max={MAX_DECIMALS}
            value={draft.decimals}
            onChange={(decimals) => edit({ decimals })}
          />
          <TextInput
            label="Seed"
            description="Fixes every random draw. Keep it from bidders."
            placeholder="A secret one for each auction"
            value={draft.seed}
            onChange={(event) => edit({ seed: event.currentTarget.value })}
          />
        </SimpleGrid>
      )}
      <Notes notes={Number(draft.epsilon) > 0 ? [SOFTENING] : []} />
    </Section>
  );
}
