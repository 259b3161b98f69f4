import type { ReactNode } from 'react';

/** What a number field holds: text while it is empty or ends in a decimal mark or a zero. */
export type Typed = number | string;

export const numberOf = (typed: Typed | undefined): number | undefined =>
  typed === '' || typed === undefined ? undefined : Number(typed);

/** A row of a form. Its key outlives edits, so that the field being typed in keeps the focus. */
export interface Keyed {
  key: string;
}

let lastKey = 0;
export const newKey = (): string => String(++lastKey);

/** What the form library's `getInputProps` gives, for a field that is built of other inputs. */
export interface InputProps<Value> {
  value?: Value;
  onChange: (value: Value) => void;
  error?: ReactNode;
  'data-path'?: string;
}
