import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { FormDialog } from '../../forms/form-dialog';

type Details = Schemas['PersonDto'];

interface Props {
  person: Details;
  onSave: (details: Details) => Promise<unknown>;
  onClose: () => void;
}

export function DetailsDialog({ person, onSave, onClose }: Props): ReactNode {
  const form = useForm({ initialValues: { name: person.name ?? '', email: person.email ?? '' } });
  const { name, email } = form.values;
  return (
    <FormDialog
      title="Correct details"
      submitLabel="Save details"
      done="Details saved"
      form={form}
      onSubmit={() => onSave({ name: name.trim() || null, email: email.trim() || null })}
      onClose={onClose}
    >
      <TextInput data-autofocus label="Name" {...form.getInputProps('name')} />
      <TextInput
        label="Email address"
        inputMode="email"
        description={
          person.email && 'If you change it, links that were mailed to the old one stop working.'
        }
        {...form.getInputProps('email')}
      />
    </FormDialog>
  );
}
