import type { ReactNode } from 'react';
import { EMAIL, EMAIL_RULE, NAME, NAME_RULE, plainEmail } from '../../../src/protocol/people.js';
import { Field } from '../ui/form.js';

export function nameMistake(name: string): string | undefined {
  if (!name.trim()) return 'Type your name.';
  if (!NAME.test(name.trim())) return `A name ${NAME_RULE}.`;
}

export function emailMistake(email: string): string | undefined {
  if (!email.trim()) return 'Type your email address.';
  if (!EMAIL.test(plainEmail(email))) return `This ${EMAIL_RULE}.`;
}

interface PersonFieldProps {
  label: string;
  hint?: string;
  value: string;
  mistake?: string;
  onChange(value: string): void;
}

/** Not `type="email"`, with which a browser may rewrite an address that is not all ASCII. */
export function EmailField(props: PersonFieldProps): ReactNode {
  return <Field {...props} required inputMode="email" autoComplete="email" autoCapitalize="none" />;
}
