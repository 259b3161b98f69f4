import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Contender } from './contenders';

interface Props {
  label: string;
  policies: Contender[];
  value: number;
  onChange: (index: number) => void;
}

/** For a card that shows one policy at a time. Nothing, if there is only one. */
export function PolicySelect({ label, policies, value, onChange }: Props): ReactNode {
  if (policies.length < 2) return null;
  return (
    <NativeSelect
      aria-label={label}
      data={policies.map(({ name }, at) => ({ value: String(at), label: name }))}
      value={value}
      onChange={(event) => onChange(Number(event.currentTarget.value))}
    />
  );
}
