import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorAlert } from '../ui/loaded';
import { Section } from '../ui/section';
import { Form } from './form';
import { type SubmitOptions, useSubmit } from './use-submit';

interface Props<Values> extends Omit<SubmitOptions<Values>, 'onSuccess'> {
  title: string;
  description?: ReactNode;
  submitLabel: string;
  /** The card shows the error when this rejects. */
  onSubmit: () => Promise<unknown>;
  children: ReactNode;
}

/** A titled card of fields, with the button that sends them. */
export function FormSection<Values>({
  submitLabel,
  onSubmit,
  form,
  fields,
  done,
  children,
  ...heading
}: Props<Values>): ReactNode {
  const submit = useSubmit(onSubmit, { form, fields, done });
  return (
    <Section {...heading}>
      <Form submit={submit}>
        {children}
        <ErrorAlert error={submit.formError} />
        <Group justify="flex-end">
          <Button type="submit" loading={submit.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Form>
    </Section>
  );
}
