import { Chip, Group } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props<Value> {
  label: string;
  values: readonly Value[];
  /** Absent for all. */
  value?: Value;
  onChange: (value?: Value) => void;
  nameOf?: (value: Value) => string;
}

export function FilterChips<Value extends string>({
  label,
  values,
  value,
  onChange,
  nameOf,
}: Props<Value>): ReactNode {
  return (
    <Chip.Group<false, string>
      value={value ?? 'all'}
      onChange={(chosen) => onChange(values.find((each) => each === chosen))}
    >
      <Group gap={6} role="radiogroup" aria-label={label}>
        {[undefined, ...values].map((each) => (
          <Chip key={each ?? 'all'} value={each ?? 'all'} name={label} variant="light">
            {each ? (nameOf?.(each) ?? each.charAt(0).toUpperCase() + each.slice(1)) : 'All'}
          </Chip>
        ))}
      </Group>
    </Chip.Group>
  );
}
