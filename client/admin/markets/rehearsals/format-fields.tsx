import { Group, NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SaleFormat } from '../../../../src/protocol/bidder';
import {
  type FormatSettings,
  USUAL_CROWD_SPREAD,
  USUAL_THINK_TIME,
} from '../../../../src/rehearsal/format-settings';

type FormatValues = Record<keyof FormatSettings, string>;

export const USUAL_FORMAT_VALUES: FormatValues = {
  format: '',
  thinkTime: String(USUAL_THINK_TIME),
  crowdSpread: String(USUAL_CROWD_SPREAD),
};

const FORMATS: { value: SaleFormat; label: string }[] = [
  { value: 'queue', label: 'Queue: bidders wait their turn' },
  { value: 'draw', label: 'Draw: all join before it opens' },
  { value: 'walk-in', label: 'Walk-in: nobody waits' },
];
const THINK_TIMES = [
  { value: '0.001', label: '0.1% (10 minutes in a week)' },
  { value: '0.005', label: '0.5% (an hour in 8 days)' },
  { value: '0.02', label: '2% (a minute in an hour)' },
  { value: '0.05', label: '5% (a day in 3 weeks)' },
  { value: '0.15', label: '15% (a day in a week)' },
];
const SPREADS = [
  { value: '0', label: 'Just as many as I expect' },
  { value: '0.25', label: 'Up to 25% more or fewer' },
  { value: '0.5', label: 'Up to 50% more or fewer' },
  { value: '1', label: 'From none to twice as many' },
];
const BELOW: NativeSelectProps['inputWrapperOrder'] = ['label', 'input', 'description', 'error'];

export function formatRequest(values: FormatValues, hasOrder: boolean): FormatSettings {
  if (!values.format) return {};
  return {
    format: values.format as SaleFormat,
    thinkTime: Number(values.thinkTime),
    crowdSpread: hasOrder ? undefined : Number(values.crowdSpread),
  };
}

interface Props {
  format: string;
  hasOrder: boolean;
  inputProps: (name: keyof FormatValues) => NativeSelectProps;
}

export function FormatFields({ format, hasOrder, inputProps }: Props): ReactNode {
  return (
    <>
      <NativeSelect
        label="Try a format"
        description={
          hasOrder
            ? 'Bidders arrive over time. This market has an order of its own, so it can only be a queue.'
            : 'Bidders arrive over time, and the report shows this format beside the other two.'
        }
        inputWrapperOrder={BELOW}
        data={[
          { value: '', label: 'No, leave time out of it' },
          ...FORMATS.filter(({ value }) => !hasOrder || value === 'queue'),
        ]}
        {...inputProps('format')}
      />
      {format && (
        <Group align="flex-start" gap="xs">
          <NativeSelect
            label="Time to decide"
            description="What a bidder really takes, as a share of the selling period."
            inputWrapperOrder={BELOW}
            flex="1 1 14rem"
            data={THINK_TIMES}
            {...inputProps('thinkTime')}
          />
          {!hasOrder && (
            <NativeSelect
              label="How many come"
              description="Only a draw knows the number before it sets a price."
              inputWrapperOrder={BELOW}
              flex="1 1 14rem"
              data={SPREADS}
              {...inputProps('crowdSpread')}
            />
          )}
        </Group>
      )}
    </>
  );
}
