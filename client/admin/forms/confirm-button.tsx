import { type ButtonProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DialogButton } from '../ui/dialog-button';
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
  return (
    <DialogButton
      {...button}
      dialog={(close) => (
        <FormDialog
          title={title}
          submitLabel={confirmLabel}
          color={button.color}
          done={done}
          onSubmit={onConfirm}
          onClose={close}
        >
          <Text size="sm" component="div" className="user-text">
            {message}
          </Text>
        </FormDialog>
      )}
    />
  );
}
