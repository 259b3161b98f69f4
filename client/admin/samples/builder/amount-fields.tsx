import { Button, Group, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../forms/number-field';
import { type AmountDraft, fieldName, reshaped, type Shape, SHAPES } from './amount-draft';

const SHAPE_OPTIONS = Object.entries(SHAPES).map(([value, { label }]) => ({ value, label }));

interface Props {
  label: string;
  amount: AmountDraft;
  onChange: (amount: AmountDraft) => void;
}

/** A fixed or random amount: its shape, then that shape's numbers. */
export function AmountFields({ label, amount, onChange }: Props): ReactNode {
  const { shape, numbers } = amount;
  const setNumbers = (next: AmountDraft['numbers']): void => onChange({ shape, numbers: next });
  return (
    <Group gap="xs" align="flex-start" flex="3 1 22rem">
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
    </Group>
  );
}
