import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action';
import { Form } from './form';
import { ErrorAlert } from '../ui/loaded';
import { Section } from '../ui/section';

interface Props {
  title: string;
  description?: ReactNode;
  submitLabel: string;
  /** The card shows the error when this rejects. */
  onSubmit: () => Promise<unknown>;
  /** Shown for a moment once it has worked. */
  done?: string;
  children: ReactNode;
}

/** A titled card of fields, with the button that sends them. */
export function FormSection({
  submitLabel,
  onSubmit,
  done,
  children,
  ...heading
}: Props): ReactNode {
  const action = useAction(onSubmit, { done, inlineError: true });
  return (
    <Section {...heading}>
      <Form onSubmit={action.mutate}>
        {children}
        <ErrorAlert error={action.error} />
        <Group justify="flex-end">
          <Button type="submit" loading={action.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Form>
    </Section>
  );
}
