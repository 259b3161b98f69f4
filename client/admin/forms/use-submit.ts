import type { UseFormReturnType } from '@mantine/form';
import { useId, useState } from 'react';
import { useAction } from '../api/use-action';
import { type Field, fieldsNamedAs, refusalOf } from './refusal';

export interface SubmitOptions<Values> {
  /** Absent when there is nothing to fill in, as in a dialog that only asks for a yes. */
  form?: UseFormReturnType<Values>;
  /** Needed only where the request's keys are not those of the form's values. */
  fields?: () => Field[];
  /** Shown for a moment once it has worked. */
  done?: string;
  onSuccess?: () => void;
}

export interface Submit<Input = void> {
  /** For the element around the form's inputs. */
  id: string;
  send: (input: Input) => void;
  isPending: boolean;
  input?: Input;
  /** Why the last request failed. */
  error: Error | null;
  /** The same, unless an input on the screen is already saying it. */
  formError: Error | null;
}

/** Sends a form, and puts a refusal on the input that its `place` names. */
export function useSubmit<Values, Input = void>(
  request: (input: Input) => Promise<unknown>,
  { form, fields, done, onSuccess }: SubmitOptions<Values>,
): Submit<Input> {
  const id = useId();
  const [isOnInput, setOnInput] = useState(false);
  const action = useAction(
    async (input: Input) => {
      const sent = form?.getValues();
      form?.clearErrors();
      try {
        await request(input);
      } catch (thrown) {
        const error = thrown as Error;
        const { path, reason, message } = refusalOf(error, fields?.() ?? fieldsNamedAs(sent ?? {}));
        // After an edit, the path may lead to another row or to a value that was never sent.
        const isCurrent = path !== undefined && form?.getValues() === sent;
        if (isCurrent) form?.setFieldError(path, reason);
        setOnInput(isCurrent && focusInput(id, path));
        throw message === error.message ? error : new Error(message, { cause: error });
      }
    },
    { done, onSuccess, inlineError: true },
  );
  const { mutate: send, isPending, variables: input, error } = action;
  return { id, send, isPending, input, error, formError: isOnInput ? null : error };
}

/** False if the form does not show that input now. The focus makes a screen reader read its error. */
function focusInput(formId: string, path: string): boolean {
  const field = document
    .getElementById(formId)
    ?.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`);
  (field?.querySelector('input') ?? field)?.focus();
  // The focus alone would leave it where it is, which may be behind a save bar.
  field?.scrollIntoView({ block: 'center' });
  return Boolean(field);
}
