import { NativeSelect, SimpleGrid } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { FormSection } from '../../forms/form-section';
import type { Field } from '../../forms/refusal';
import type { Auction } from '../auction';
import { WallTimeInput } from './wall-time-input';

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

const FIELDS: Field[] = ['timeZone', 'opens', 'closes'].map((path) => ({
  place: `schedule.${path}`,
  path,
  hasParts: true,
}));

/** Times travel as typed, with their zone, so saving them again can never move them. */
export function ScheduleForm({ auction }: { auction: Auction }): ReactNode {
  const form = useForm<NonNullable<Auction['schedule']>>({
    initialValues: auction.schedule ?? {
      timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    },
  });
  const { timeZone, closes } = form.values;
  const isDraft = auction.status === 'draft';
  const opens = isDraft ? form.values.opens : undefined;
  const body = { schedule: opens || closes ? { timeZone, opens, closes } : null };
  return (
    <FormSection
      title="Schedule"
      description="Bidders see these times in their own time zone."
      submitLabel="Save schedule"
      done="Schedule saved"
      form={form}
      fields={() => FIELDS}
      onSubmit={() => unwrap(api.PATCH('/api/v1/auctions/{id}', { ...about(auction), body }))}
    >
      <NativeSelect
        label="Time zone"
        data={[...new Set([...ZONES, timeZone])]}
        {...form.getInputProps('timeZone')}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        {isDraft && (
          <WallTimeInput
            label="Opens"
            description="Leave empty to open it yourself."
            timeZone={timeZone}
            {...form.getInputProps('opens')}
          />
        )}
        <WallTimeInput
          label="Closes"
          description="Leave empty for no deadline."
          timeZone={timeZone}
          {...form.getInputProps('closes')}
        />
      </SimpleGrid>
    </FormSection>
  );
}
