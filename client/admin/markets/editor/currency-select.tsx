import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import type { InputProps } from '../../forms/form-values';

const currencyNames = new Intl.DisplayNames(undefined, { type: 'currency' });
const currencyOption = (code: string) => ({
  value: code,
  label: `${code} · ${currencyNames.of(code)}`,
});
const CURRENCIES = Intl.supportedValuesOf('currency').map(currencyOption);

export function CurrencySelect(input: InputProps<string | null>): ReactNode {
  const currency = input.value;
  return (
    <Select
      label="Currency"
      placeholder="None"
      searchable
      flex="1 1 14rem"
      limit={40}
      data={
        currency && !CURRENCIES.some(({ value }) => value === currency)
          ? [currencyOption(currency), ...CURRENCIES]
          : CURRENCIES
      }
      {...input}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}
