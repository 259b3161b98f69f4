import { Button, Group, Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorAlert } from '../ui/loaded';
import { Form } from './form';
import { type SubmitOptions, useSubmit } from './use-submit';

interface Props<Values> extends Omit<SubmitOptions<Values>, 'onSuccess'> {
  title: string;
  submitLabel: string;
  color?: string;
  size?: 'lg';
  /** While there is nothing that could be sent. */
  disabled?: boolean;
  /** The dialog closes when this resolves, and shows the error when it rejects. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so its fields start afresh each time. */
export function FormDialog<Values>({
  title,
  submitLabel,
  color,
  size,
  disabled,
  onSubmit,
  onClose,
  form,
  fields,
  done,
  children,
}: Props<Values>): ReactNode {
  const submit = useSubmit(onSubmit, { form, fields, done, onSuccess: onClose });
  return (
    <Modal opened onClose={onClose} title={title} size={size}>
      <Form submit={submit}>
        {children}
        <ErrorAlert error={submit.formError} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Back
          </Button>
          <Button type="submit" color={color} disabled={disabled} loading={submit.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Form>
    </Modal>
  );
}
