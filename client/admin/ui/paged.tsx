import { Button, Group } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Loaded } from './loaded';

interface Props<Row> {
  queryKey: unknown[];
  load: (cursor?: string) => Promise<{ data: Row[]; nextCursor: string | null }>;
  refreshMs?: number | false;
  empty: ReactNode;
  children: (rows: Row[]) => ReactNode;
}

/** A long list, a page at a time, so that keeping it fresh costs one request. */
export function Paged<Row>({ queryKey, load, refreshMs, empty, children }: Props<Row>): ReactNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const query = useQuery({
    queryKey: [...queryKey, cursor],
    queryFn: () => load(cursor),
    placeholderData: keepPreviousData,
    refetchInterval: refreshMs,
  });
  return (
    <Loaded query={query}>
      {({ data, nextCursor }) => (
        <>
          {data.length > 0 ? children(data) : empty}
          {(cursor || nextCursor) && (
            <Group justify="flex-end" gap="xs">
              <Button
                variant="default"
                size="xs"
                disabled={!cursor}
                onClick={() => setCursors(cursors.slice(0, -1))}
              >
                Previous page
              </Button>
              <Button
                variant="default"
                size="xs"
                disabled={!nextCursor || query.isPlaceholderData}
                onClick={() => nextCursor && setCursors([...cursors, nextCursor])}
              >
                Next page
              </Button>
            </Group>
          )}
        </>
      )}
    </Loaded>
  );
}
