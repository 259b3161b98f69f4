import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';

/** Fields in a column, sent with Enter or a submit button once the browser finds them valid. */
export function Form({
  onSubmit,
  children,
}: {
  onSubmit: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass the event from a dialog, through its portal, to a form around it.
        event.stopPropagation();
        onSubmit();
      }}
    >
      <Stack>{children}</Stack>
    </form>
  );
}
