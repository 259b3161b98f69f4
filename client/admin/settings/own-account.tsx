import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSession } from '../access/session';
import { usePasswordForm } from '../access/use-password-form';
import { FormSection } from '../forms/form-section';
import { Section } from '../ui/section';
import { ROLE_WORDING } from './role-field';

export function OwnAccount(): ReactNode {
  const { name, role } = useSession();
  const { label, description } = ROLE_WORDING[role];
  const { form, inputs, save } = usePasswordForm();
  return (
    <Stack maw={560}>
      <Section title={name} description={`${label}. ${description}`} />
      <FormSection
        title="Password"
        submitLabel="Save password"
        done="Password saved"
        form={form}
        onSubmit={save}
      >
        {inputs}
      </FormSection>
    </Stack>
  );
}
