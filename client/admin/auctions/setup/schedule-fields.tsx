import { Checkbox, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { type SettingsForm, willStayOpen } from './settings-draft';
import { WallTimeInput } from './wall-time-input';

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

interface Props {
  form: SettingsForm;
  hasOpened?: boolean;
}

export function ScheduleFields({ form, hasOpened }: Props): ReactNode {
  const { timeZone, closes } = form.values;
  return (
    <>
      <NativeSelect
        label="Time zone"
        description="Bidders see these times in their own."
        data={[...new Set([...ZONES, timeZone])]}
        {...form.getInputProps('timeZone')}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        {!hasOpened && (
          <WallTimeInput
            label="Opens"
            description="Leave empty to open it yourself."
            timeZone={timeZone}
            {...form.getInputProps('opens')}
          />
        )}
        <WallTimeInput
          label="Closes"
          description={
            hasOpened
              ? 'Move it, or leave it empty for no deadline.'
              : 'Leave empty for no deadline.'
          }
          timeZone={timeZone}
          {...form.getInputProps('closes')}
        />
      </SimpleGrid>
      <Checkbox
        label={closes ? 'Stay open until the closing time' : 'Stay open until I close it'}
        description="Even when all is sold or everyone has had a turn, so that units from unpaid orders can be sold again."
        checked={willStayOpen(form.values)}
        onChange={(event) => form.setFieldValue('staysOpen', event.currentTarget.checked)}
      />
    </>
  );
}
