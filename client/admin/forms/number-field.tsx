import { NumberInput, type NumberInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

const parts = new Intl.NumberFormat().formatToParts(1_234_567.5);
const GROUP = parts.find(({ type }) => type === 'group')?.value;
const DECIMAL = parts.find(({ type }) => type === 'decimal')?.value ?? '.';

/** Only the locale's own mark starts decimals, so that "1,200" is never taken for 1.2. */
export function NumberField(props: NumberInputProps): ReactNode {
  return (
    <NumberInput
      hideControls
      allowNegative={false}
      thousandSeparator={GROUP}
      decimalSeparator={DECIMAL}
      allowedDecimalSeparators={GROUP === '.' ? [DECIMAL] : [DECIMAL, '.']}
      {...props}
    />
  );
}
