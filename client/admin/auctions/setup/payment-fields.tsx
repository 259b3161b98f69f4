import { Code, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DurationInput } from '../../forms/duration-input';
import { SECONDS_IN } from '../../ui/duration';
import { Note } from '../../ui/note';
import type { SettingsForm } from './settings-draft';

export const PAYMENT_HEADING = {
  title: 'Payment',
  description:
    'Sibyl takes no money. It tells each buyer how to pay, and you mark their order paid.',
};

interface Props {
  form: SettingsForm;
  hasOpened?: boolean;
}

export function PaymentFields({ form, hasOpened }: Props): ReactNode {
  return (
    <>
      {!hasOpened && (
        <DurationInput
          label="Time to pay"
          unitLabel="Unit of the deadline"
          description="An order that you have not marked paid by then is void, and its units return to stock. Leave empty for no deadline."
          mostSeconds={365 * SECONDS_IN.day}
          {...form.getInputProps('payWithin')}
        />
      )}
      <Textarea
        label="Payment instructions"
        description="Buyers see these on their receipt and in its mail."
        placeholder="Transfer {amount} {currency} to our account, quoting {reference}."
        rows={3}
        resize="vertical"
        {...form.getInputProps('instructions')}
      />
      <TextInput
        label="Payment link"
        description="A page where they can pay, if you have one."
        inputMode="url"
        placeholder="https://pay.example/?amount={amount}&for={reference}"
        {...form.getInputProps('link')}
      />
      <Note>
        In both, <Code>{'{amount}'}</Code>, <Code>{'{currency}'}</Code> and{' '}
        <Code>{'{reference}'}</Code> are filled in for each order. You can change them at any time.
      </Note>
    </>
  );
}
