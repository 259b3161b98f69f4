import { NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { MARKET_LIMITS } from '../../../../src/engine/market/limits';
import { libraryQuery } from '../../samples/sample-sets';
import { newKey } from '../../forms/form-values';
import { AddButton } from '../../ui/list-buttons';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import { FormRows } from './form-rows';
import type { SectionProps, SegmentRow } from './market-draft';
import { OrderFields } from './order-fields';

export function SegmentsSection({ form }: SectionProps): ReactNode {
  const { segments, order } = form.values;
  const { data: library = [] } = useQuery(libraryQuery);
  const versionsOf = ({ sampleSet }: SegmentRow): { value: string; label: string }[] =>
    Array.from({ length: library.find(({ id }) => id === sampleSet)?.version ?? 0 }, (_, at) => ({
      value: String(at + 1),
      label: `Version ${at + 1}`,
    }));
  return (
    <Section
      title="Bidders"
      description="A segment is a kind of bidder, with prices of its own. The more bidders you expect, the higher the opening prices."
    >
      <FormRows
        noun="segments"
        columns={{ Segment: 2.4, 'Bidders expected': 1.6, Samples: 3.6, Version: 1.8 }}
        rows={segments}
        nameOf={({ id }) => id || 'New segment'}
        onRemove={(at) =>
          form.setValues({
            segments: segments.toSpliced(at, 1),
            order: order && order.filter(({ segmentKey }) => segmentKey !== segments[at].key),
          })
        }
      >
        {(segment, at) => (
          <>
            <TextInput
              label="Segment"
              required
              withAsterisk={false}
              {...form.getInputProps(`segments.${at}.id`)}
            />
            <NumberField
              label="Bidders expected"
              required
              withAsterisk={false}
              allowDecimal={false}
              max={MARKET_LIMITS.bidders}
              {...form.getInputProps(`segments.${at}.count`)}
            />
            <NativeSelect
              label="Samples"
              wrapperProps={{ 'data-wide': true }}
              required
              withAsterisk={false}
              data={[
                { value: '', label: 'Choose samples', disabled: true },
                ...library.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              {...form.getInputProps(`segments.${at}.sampleSet`)}
              onChange={(event) => {
                form.setFieldValue(`segments.${at}.sampleSet`, event.currentTarget.value);
                form.setFieldValue(`segments.${at}.version`, undefined);
              }}
            />
            <NativeSelect
              label="Version"
              data={[{ value: '', label: 'The newest' }, ...versionsOf(segment)]}
              value={segment.version ?? ''}
              onChange={(event) =>
                form.setFieldValue(
                  `segments.${at}.version`,
                  Number(event.currentTarget.value) || undefined,
                )
              }
            />
          </>
        )}
      </FormRows>
      <AddButton
        onClick={() =>
          form.insertListItem('segments', {
            key: newKey(),
            id: '',
            count: 1,
            sampleSet: '',
            round: segments[0]?.round,
          })
        }
      >
        Add a segment
      </AddButton>
      {(segments.length > 1 || order) && <OrderFields form={form} />}
    </Section>
  );
}
