import { type ButtonProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from './form-dialog';

interface Question {
  title: string;
  /** What will happen, and what cannot be undone. */
  message: ReactNode;
  confirmLabel: string;
  onConfirm: () => Promise<unknown>;
  done?: string;
}

export function ConfirmDialog({
  message,
  confirmLabel,
  onConfirm,
  ...dialog
}: Question & { color?: string; onClose: () => void }): ReactNode {
  return (
    <FormDialog {...dialog} submitLabel={confirmLabel} onSubmit={onConfirm}>
      <Text size="sm" component="div" className="user-text">
        {message}
      </Text>
    </FormDialog>
  );
}

/** A button that asks before it acts. */
export function ConfirmButton({
  title,
  message,
  confirmLabel,
  onConfirm,
  done,
  ...button
}: Question & ButtonProps & { 'aria-label'?: string }): ReactNode {
  const question = { title, message, confirmLabel, onConfirm, done };
  return (
    <DialogButton
      {...button}
      dialog={(close) => <ConfirmDialog {...question} color={button.color} onClose={close} />}
    />
  );
}
