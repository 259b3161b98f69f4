import { Box, Divider, NativeSelect, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { MARKET_LIMITS } from '../../../../src/engine/market/limits';
import { newKey, patched, without } from '../../forms/form-values';
import { AddButton } from '../../ui/list-buttons';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { countOf } from '../../ui/wording';
import { FormRows } from './form-rows';
import type { Run, SectionProps, SegmentRow } from './market-draft';

const runOf = ({ key, count }: SegmentRow): Run => ({ key: newKey(), segmentKey: key, count });

export function OrderFields({ draft: { segments, order }, edit }: SectionProps): ReactNode {
  return (
    <>
      <Divider />
      <Switch
        label="Serve the segments in a fixed order"
        description="Otherwise prices are planned for bidders who come in any order."
        checked={order !== null}
        onChange={() => edit({ order: order ? null : segments.map(runOf) })}
      />
      {order && (
        <Runs segments={segments} order={order} onChange={(runs) => edit({ order: runs })} />
      )}
    </>
  );
}

interface RunsProps {
  segments: SegmentRow[];
  order: Run[];
  onChange: (order: Run[]) => void;
}

function Runs({ segments, order, onChange }: RunsProps): ReactNode {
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
          onRemove={({ key }) => onChange(without(order, key))}
        >
          {({ key, segmentKey, count }) => (
            <>
              <NativeSelect
                label="Segment"
                data={segments.map((segment) => ({ value: segment.key, label: segment.id }))}
                value={segmentKey}
                onChange={(event) =>
                  onChange(patched(order, key, { segmentKey: event.currentTarget.value }))
                }
              />
              <NumberField
                label="Bidders in a row"
                allowDecimal={false}
                max={MARKET_LIMITS.bidders}
                clampBehavior="strict"
                value={count}
                onChange={(typed) => onChange(patched(order, key, { count: typed }))}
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
            onChange([
              ...order,
              { ...runOf(next), count: Math.max(1, Number(next.count) - placesOf(next)) },
            ])
          }
        >
          Add a step
        </AddButton>
      )}
    </>
  );
}
