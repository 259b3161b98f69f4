import { Alert, Button, Skeleton, Stack } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** A query's data once it is there; until then a placeholder, or the error with a way to retry. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error) {
    return (
      <ErrorAlert error={query.error} title="This could not be loaded">
        <Button variant="default" size="xs" mt="sm" display="block" onClick={() => query.refetch()}>
          Try again
        </Button>
      </ErrorAlert>
    );
  }
  return (
    <Stack role="status" aria-label="Loading" aria-busy>
      <Skeleton h={28} w="35%" />
      <Skeleton h={140} />
    </Stack>
  );
}

interface ErrorProps {
  error: Error | null;
  title?: string;
  children?: ReactNode;
}

export function ErrorAlert({ error, title, children }: ErrorProps): ReactNode {
  if (!error) return null;
  return (
    <Alert
      color="red"
      title={title}
      icon={<IconAlertCircle aria-hidden />}
      style={{ whiteSpace: 'pre-line' }}
    >
      {error.message}
      {children}
    </Alert>
  );
}
