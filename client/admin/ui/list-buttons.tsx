import { ActionIcon, Button, type ButtonProps } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';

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
