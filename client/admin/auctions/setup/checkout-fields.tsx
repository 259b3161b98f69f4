import { Checkbox, Group, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { newKey } from '../../forms/form-values';
import { AddButton, RemoveButton } from '../../ui/list-buttons';
import type { SettingsForm } from './settings-draft';

const MAX_QUESTIONS = 8;

export const CHECKOUT_HEADING = {
  title: 'Questions and terms',
  description: 'Ask buyers for what your invoice needs. Their answers come with their order.',
};

export function CheckoutFields({ form }: { form: SettingsForm }): ReactNode {
  const { questions } = form.values;
  const add = () => form.insertListItem('questions', { key: newKey(), label: '', required: true });
  return (
    <>
      {questions.map(({ key, label }, at) => (
        <Group key={key} gap="xs" wrap="nowrap" align="flex-start">
          <TextInput
            required
            flex={1}
            autoFocus={label === ''}
            aria-label={`Question ${at + 1}`}
            placeholder="Such as Billing address"
            {...form.getInputProps(`questions.${at}.label`)}
          />
          <Checkbox
            mt={8}
            label="Required"
            aria-label={`Required: question ${at + 1}`}
            {...form.getInputProps(`questions.${at}.required`, { type: 'checkbox' })}
          />
          <RemoveButton
            what={`question ${at + 1}`}
            onClick={() => form.removeListItem('questions', at)}
          />
        </Group>
      ))}
      {questions.length < MAX_QUESTIONS && <AddButton onClick={add}>Add a question</AddButton>}
      <Textarea
        label="Terms of sale"
        description="A buyer must agree to them. For long terms, give their web address. Leave empty for none."
        rows={3}
        resize="vertical"
        {...form.getInputProps('terms')}
      />
    </>
  );
}
