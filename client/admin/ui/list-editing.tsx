import { ActionIcon, Button, type ButtonProps } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** A row of a form. Its key outlives edits, so that the field being typed in keeps the focus. */
export interface Keyed {
  key: string;
}

let lastKey = 0;
export const newKey = (): string => String(++lastKey);

export const patched = <Row extends Keyed>(rows: Row[], key: string, patch: Partial<Row>): Row[] =>
  rows.map((row) => (row.key === key ? { ...row, ...patch } : row));

export const without = <Row extends Keyed>(rows: Row[], key: string): Row[] =>
  rows.filter((row) => row.key !== key);

export function AddButton(props: ButtonProps & { onClick: () => void }): ReactNode {
  return (
    <Button
      variant="light"
      size="xs"
      w="fit-content"
      leftSection={<IconPlus size={15} aria-hidden />}
      {...props}
    />
  );
}

interface RemoveProps {
  what: string;
  disabled?: boolean;
  onClick: () => void;
}

export function RemoveButton({ what, ...button }: RemoveProps): ReactNode {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size={36}
      bg={button.disabled ? 'transparent' : undefined}
      aria-label={`Remove ${what}`}
      {...button}
    >
      <IconX size={17} aria-hidden />
    </ActionIcon>
  );
}
