import { Group, Input, NativeSelect } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { formatDuration, SECONDS_IN, TIME_UNITS, type TimeUnit, unitOf } from '../ui/duration';
import type { InputProps, Typed } from './form-values';
import { NumberField } from './number-field';

export interface Duration {
  amount: Typed;
  unit: TimeUnit;
}

export function durationOf(seconds: number | null, unitIfNone: TimeUnit = 'minute'): Duration {
  if (seconds === null) return { amount: '', unit: unitIfNone };
  const unit = unitOf(seconds);
  return { amount: seconds / SECONDS_IN[unit], unit };
}

/** To the millisecond, as 1.1 hours is not a whole number of seconds in floating point. */
export const secondsOf = ({ amount, unit }: Duration): number | null =>
  amount === '' ? null : Math.round(Number(amount) * SECONDS_IN[unit] * 1000) / 1000;

interface Props extends InputProps<Duration> {
  label: string;
  unitLabel: string;
  description: string;
  mostSeconds: number;
  required?: boolean;
}

/** A length of time, in a unit of the seller's choice. */
export function DurationInput({
  label,
  unitLabel,
  description,
  mostSeconds,
  required,
  value = durationOf(null),
  onChange,
  error: refusal,
  'data-path': path,
}: Props): ReactNode {
  const id = useId();
  const seconds = secondsOf(value);
  // The server would say the same in seconds.
  const error =
    seconds === 0
      ? 'Must be more than 0'
      : (seconds ?? 0) > mostSeconds
        ? `Must be at most ${formatDuration(mostSeconds)}`
        : refusal;
  return (
    <Input.Wrapper id={id} label={label} description={description} error={error}>
      <Group gap="xs" my={5} wrap="nowrap" data-path={path}>
        <NumberField
          id={id}
          w={110}
          required={required}
          error={Boolean(error)}
          aria-describedby={`${id}-description ${id}-error`}
          value={value.amount}
          onChange={(amount) => onChange({ ...value, amount })}
        />
        <NativeSelect
          aria-label={unitLabel}
          data={TIME_UNITS.map((unit) => ({ value: unit, label: `${unit}s` }))}
          value={value.unit}
          onChange={(event) => onChange({ ...value, unit: event.currentTarget.value as TimeUnit })}
        />
      </Group>
    </Input.Wrapper>
  );
}
