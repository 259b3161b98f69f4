import type { ReactNode } from 'react';
import type { InputProps } from './form-values';
import { NumberField } from './number-field';

interface Props extends InputProps<number> {
  label: string;
  description?: string;
}

/** A whole number of 1 or more. An empty field reads as 0, and the form is not sent. */
export function CountInput({ value, onChange, ...input }: Props): ReactNode {
  return (
    <NumberField
      {...input}
      required
      min={1}
      allowDecimal={false}
      styles={{ wrapper: { maxWidth: 160 } }}
      value={value || ''}
      onChange={(typed) => onChange(Number(typed))}
    />
  );
}
