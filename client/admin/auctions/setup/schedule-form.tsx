import { NativeSelect, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { about, api, unwrap } from '../../api/client';
import { FormSection } from '../../forms/form-section';
import type { Auction } from '../auction';
import { WallTimeInput } from './wall-time-input';

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

/** Times travel as typed, with their zone, so saving them again can never move them. */
export function ScheduleForm({ auction }: { auction: Auction }): ReactNode {
  const [schedule, setSchedule] = useState(
    auction.schedule ?? { timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone },
  );
  const { timeZone, closes } = schedule;
  const isDraft = auction.status === 'draft';
  const opens = isDraft ? schedule.opens : undefined;
  const body = { schedule: opens || closes ? { timeZone, opens, closes } : null };
  return (
    <FormSection
      title="Schedule"
      description="Bidders see these times in their own time zone."
      submitLabel="Save schedule"
      done="Schedule saved"
      onSubmit={() => unwrap(api.PATCH('/api/v1/auctions/{id}', { ...about(auction), body }))}
    >
      <NativeSelect
        label="Time zone"
        data={[...new Set([...ZONES, timeZone])]}
        value={timeZone}
        onChange={(event) => setSchedule({ ...schedule, timeZone: event.currentTarget.value })}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        {isDraft && (
          <WallTimeInput
            label="Opens"
            description="Leave empty to open it yourself."
            timeZone={timeZone}
            value={opens}
            onChange={(time) => setSchedule({ ...schedule, opens: time })}
          />
        )}
        <WallTimeInput
          label="Closes"
          description="Leave empty for no deadline."
          timeZone={timeZone}
          value={closes}
          onChange={(time) => setSchedule({ ...schedule, closes: time })}
        />
      </SimpleGrid>
    </FormSection>
  );
}
