import { Button, type ButtonProps, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { FormDialog } from './form-dialog';

interface Props extends ButtonProps {
  title: string;
  /** What will happen, and what cannot be undone. */
  message: ReactNode;
  confirmLabel: string;
  onConfirm: () => Promise<unknown>;
  done?: string;
  'aria-label'?: string;
}

/** A button that asks before it acts. */
export function ConfirmButton({
  title,
  message,
  confirmLabel,
  onConfirm,
  done,
  ...button
}: Props): ReactNode {
  const [asking, dialog] = useDisclosure();
  return (
    <>
      <Button {...button} onClick={dialog.open} />
      {asking && (
        <FormDialog
          title={title}
          submitLabel={confirmLabel}
          color={button.color}
          done={done}
          onSubmit={onConfirm}
          onClose={dialog.close}
        >
          <Text size="sm" component="div">
            {message}
          </Text>
        </FormDialog>
      )}
    </>
  );
}
