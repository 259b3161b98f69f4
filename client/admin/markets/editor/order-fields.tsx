import { Box, Divider, NativeSelect, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { MARKET_LIMITS } from '../../../../src/engine/market/limits';
import { newKey } from '../../forms/form-values';
import { AddButton } from '../../ui/list-buttons';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { countOf } from '../../ui/wording';
import { FormRows } from './form-rows';
import type { Run, SectionProps, SegmentRow } from './market-draft';

const runOf = ({ key, count }: SegmentRow): Run => ({ key: newKey(), segmentKey: key, count });

export function OrderFields({ form }: SectionProps): ReactNode {
  const { segments, order } = form.values;
  return (
    <>
      <Divider />
      <Switch
        label="Serve the segments in a fixed order"
        description="Otherwise prices are planned for bidders who come in any order."
        checked={order !== null}
        onChange={() => form.setFieldValue('order', order ? null : segments.map(runOf))}
      />
      {order && <Runs form={form} order={order} />}
    </>
  );
}

function Runs({ form, order }: SectionProps & { order: Run[] }): ReactNode {
  const { segments } = form.values;
  const placed = new Map<string, number>();
  for (const { segmentKey, count } of order) {
    placed.set(segmentKey, (placed.get(segmentKey) ?? 0) + Number(count));
  }
  const placesOf = ({ key }: SegmentRow): number => placed.get(key) ?? 0;
  const uneven = segments.filter((segment) => placesOf(segment) !== Number(segment.count));
  const next = uneven[0] ?? segments[0];
  return (
    <>
      <Box maw={560}>
        <FormRows
          noun="steps"
          columns={{ 'From first to last': 3, 'Bidders in a row': 2 }}
          rows={order}
          nameOf={(_, at) => `Step ${at + 1}`}
          onRemove={(at) => form.removeListItem('order', at)}
        >
          {(_, at) => (
            <>
              <NativeSelect
                label="Segment"
                data={segments.map((segment) => ({ value: segment.key, label: segment.id }))}
                {...form.getInputProps(`order.${at}.segmentKey`)}
              />
              <NumberField
                label="Bidders in a row"
                allowDecimal={false}
                max={MARKET_LIMITS.bidders}
                clampBehavior="strict"
                {...form.getInputProps(`order.${at}.count`)}
              />
            </>
          )}
        </FormRows>
      </Box>
      <Notes
        notes={uneven.map(
          (segment) =>
            `${segment.id} has ${countOf(placesOf(segment), 'place')} in the order for ${countOf(Number(segment.count), 'expected bidder')}.`,
        )}
      />
      {next && (
        <AddButton
          onClick={() =>
            form.insertListItem('order', {
              ...runOf(next),
              count: Math.max(1, Number(next.count) - placesOf(next)),
            })
          }
        >
          Add a step
        </AddButton>
      )}
    </>
  );
}
