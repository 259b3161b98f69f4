import { Input, SimpleGrid, Slider } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { InputError } from '../../../../src/engine/errors';
import { type LastSale, VISITORS_A_SALE } from '../../../../src/engine/market/last-sale';
import { assumptionsOf } from '../../../../src/engine/market/last-sale-assumptions';
import { MARKET_LIMITS } from '../../../../src/engine/market/limits';
import { NumberField } from '../../forms/number-field';
import { refusalOf } from '../../forms/refusal';
import { Note } from '../../ui/note';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { DemandCurves } from './demand-curves';
import { isEmpty, type PricesDraft, pricesFields, saleOf } from './prices-draft';

const SPREAD_MARKS = [
  { value: 0.2, label: 'A little' },
  { value: 0.5, label: 'Usual' },
  { value: 1, label: 'A lot' },
];

/** The two guesses that a price list needs, and what follows from them. */
export function EstimateSection({ form }: { form: UseFormReturnType<PricesDraft> }): ReactNode {
  const draft = useDeferredValue(form.values);
  const { sale, problem } = useMemo(() => attempt(draft), [draft]);
  return (
    <Section
      title="What bidders would pay"
      description="Each curve shows, of the people who came for a line, the share who would pay each price."
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl" verticalSpacing="sm" mb="md">
        <NumberField
          label="People who looked"
          description="Last time, the buyers included. A rough count will do."
          placeholder={sale && `About ${sale.visitors.toLocaleString()}?`}
          allowDecimal={false}
          max={MARKET_LIMITS.bidders}
          {...form.getInputProps('visitors')}
        />
        <Input.Wrapper
          label="How much people differ"
          labelElement="div"
          description="In what they would pay for the same thing."
        >
          <Slider
            mt="sm"
            min={0.1}
            max={1.2}
            step={0.05}
            marks={SPREAD_MARKS}
            thumbLabel="How much people differ"
            value={form.values.spread}
            onChange={(spread) => form.setFieldValue('spread', spread)}
          />
        </Input.Wrapper>
      </SimpleGrid>
      <Notes notes={problem ? [problem] : []} />
      {!sale && !problem && <Note>The curves appear once a line is filled in.</Note>}
      {sale && (
        <>
          {draft.visitors === '' && (
            <Notes
              notes={[
                `With no head count, ${VISITORS_A_SALE} people are assumed to have looked for each sale. Give your own under "People who looked".`,
              ]}
            />
          )}
          <DemandCurves sale={sale} />
          <Notes
            calm
            title="What this assumes"
            notes={[
              ...assumptionsOf(sale),
              'These guesses set the opening prices. The sale then corrects them from what bidders choose.',
            ]}
          />
        </>
      )}
    </Section>
  );
}

function attempt(draft: PricesDraft): { sale?: LastSale; problem?: string } {
  if (draft.lines.every(isEmpty)) return {};
  try {
    return { sale: saleOf(draft) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: refusalOf(error, pricesFields(draft)).message };
  }
}
