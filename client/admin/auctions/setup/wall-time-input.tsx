import { Radio, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { momentsOf } from '../../../../src/protocol/wall-time';
import type { Schemas } from '../../api/client';
import type { InputProps } from '../../forms/form-values';

type WallTime = Schemas['LocalTimeDto'];

interface Props extends InputProps<WallTime | undefined> {
  label: string;
  description: string;
  timeZone: string;
}

/** A date and time in a zone. It never guesses at a time that daylight saving skips or repeats. */
export function WallTimeInput({ timeZone, value, onChange, error, ...input }: Props): ReactNode {
  const offsets = value && momentsOf(value.local, timeZone).map(({ offset }) => `UTC${offset}`);
  const clock = value?.local.slice(11, 16);
  return (
    <Stack gap="xs">
      <TextInput
        {...input}
        type="datetime-local"
        max="9999-12-31T23:59"
        value={value?.local ?? ''}
        onChange={({ currentTarget }) =>
          onChange(currentTarget.value ? { local: currentTarget.value } : undefined)
        }
        error={
          offsets?.length === 0
            ? `Clocks in ${timeZone} go forward that night and skip ${clock}.`
            : error
        }
      />
      {value && offsets?.length === 2 && (
        <Radio.Group
          label={`Clocks go back that night and show ${clock} twice`}
          value={value.occurrence ?? null}
          onChange={(occurrence) => onChange({ ...value, occurrence })}
        >
          <Radio required mt={6} value="earlier" label={`The first time (${offsets[0]})`} />
          <Radio required mt={6} value="later" label={`The second time (${offsets[1]})`} />
        </Radio.Group>
      )}
    </Stack>
  );
}
