import type { ReactNode } from 'react';
import { NumberField } from './number-field';

interface Props {
  label: string;
  description?: string;
  value: number;
  onChange: (count: number) => void;
}

/** A whole number of 1 or more. An empty field reads as 0, and the form is not sent. */
export function CountInput({ value, onChange, ...wording }: Props): ReactNode {
  return (
    <NumberField
      {...wording}
      required
      min={1}
      allowDecimal={false}

      styles={{ wrapper: { maxWidth: 160 } }}
      value={value || ''}
      onChange={(typed) => onChange(Number(typed))}
    />
  );
}
