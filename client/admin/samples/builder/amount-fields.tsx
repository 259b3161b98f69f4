import { Button, Group, Input, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { InputProps } from '../../forms/form-values';
import { NumberField } from '../../forms/number-field';
import { type AmountDraft, fieldName, reshaped, type Shape, SHAPES } from './amount-draft';

const SHAPE_OPTIONS = Object.entries(SHAPES).map(([value, { label }]) => ({ value, label }));

interface Props extends InputProps<AmountDraft> {
  label: string;
}

/** A fixed or random amount: its shape, then that shape's numbers. */
export function AmountFields(props: Props): ReactNode {
  const { label, value: amount, onChange, error } = props;
  if (!amount) return null;
  const { shape, numbers } = amount;
  const setNumbers = (next: AmountDraft['numbers']): void => onChange({ shape, numbers: next });
  return (
    <Group gap="xs" align="flex-start" flex="3 1 22rem" data-path={props['data-path']}>
      <NativeSelect
        label={label}
        flex="1 1 10rem"
        data={SHAPE_OPTIONS}
        value={shape}
        onChange={({ currentTarget }) => onChange(reshaped(amount, currentTarget.value as Shape))}
      />
      <SimpleGrid cols={Math.min(2, numbers.length)} spacing="xs" flex="1 1 11rem">
        {numbers.map((number, at) => (
          <NumberField
            key={at}
            label={fieldName(amount, at)}
            value={number}
            error={Boolean(error)}
            onChange={(typed) => setNumbers(numbers.with(at, typed))}
          />
        ))}
        {shape === 'oneOf' && (
          <>
            <Button variant="default" size="xs" onClick={() => setNumbers([...numbers, '', 1])}>
              More
            </Button>
            <Button
              variant="default"
              size="xs"
              disabled={numbers.length <= 2}
              onClick={() => setNumbers(numbers.slice(0, -2))}
            >
              Fewer
            </Button>
          </>
        )}
      </SimpleGrid>
      {error && <Input.Error w="100%">{error}</Input.Error>}
    </Group>
  );
}
