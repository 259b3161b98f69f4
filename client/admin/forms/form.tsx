import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Submit } from './use-submit';

/** Fields in a column, sent with Enter or a submit button once the browser finds them valid. */
export function Form({ submit, children }: { submit: Submit; children: ReactNode }): ReactNode {
  return (
    <form
      id={submit.id}
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass the event from a dialog, through its portal, to a form around it.
        event.stopPropagation();
        submit.send();
      }}
    >
      <Stack>{children}</Stack>
    </form>
  );
}
