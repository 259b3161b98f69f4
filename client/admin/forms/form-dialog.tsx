import { Button, Group, Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action';
import { Form } from './form';
import { ErrorAlert } from '../ui/loaded';

interface Props {
  title: string;
  submitLabel: string;
  color?: string;
  /** The dialog closes when this resolves, and shows the error when it rejects. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  /** Shown for a moment once it has worked. */
  done?: string;
  children: ReactNode;
}

/** Open for as long as it is rendered, so its fields start afresh each time. */
export function FormDialog({
  title,
  submitLabel,
  color,
  onSubmit,
  onClose,
  done,
  children,
}: Props): ReactNode {
  const action = useAction(onSubmit, { done, inlineError: true, onSuccess: onClose });
  return (
    <Modal opened onClose={onClose} title={title}>
      <Form onSubmit={action.mutate}>
        {children}
        <ErrorAlert error={action.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Back
          </Button>
          <Button type="submit" color={color} loading={action.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Form>
    </Modal>
  );
}
