import { Group, Pagination, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';

interface Props<Row> {
  /** What the rows are, in the plural. */
  noun: string;
  rows: Row[];
  size?: number;
  /** For a list that grows by itself, and must not turn its own pages. */
  staysPut?: boolean;
  children: (rows: Row[], offset: number) => ReactNode;
}

/** A list that is all in memory but too long to draw at once. It turns to a row that is added. */
export function InPages<Row>({ noun, rows, size = 15, staysPut, children }: Props<Row>): ReactNode {
  const [wanted, setPage] = useState(1);
  const [knownLength, setKnownLength] = useState(rows.length);
  const pages = Math.max(1, Math.ceil(rows.length / size));
  if (rows.length !== knownLength) {
    setKnownLength(rows.length);
    if (rows.length === knownLength + 1 && !staysPut) setPage(pages);
  }
  const page = Math.min(wanted, pages);
  const offset = (page - 1) * size;
  const shown = rows.slice(offset, offset + size);
  return (
    <>
      {children(shown, offset)}
      {pages > 1 && (
        <Group justify="space-between" gap="xs">
          <Text size="sm" c="dimmed">
            {(offset + 1).toLocaleString()}–{(offset + shown.length).toLocaleString()} of{' '}
            {rows.length.toLocaleString()} {noun}
          </Text>
          <Pagination
            size="sm"
            siblings={pages > 99 ? 0 : 1}
            total={pages}
            value={page}
            onChange={setPage}
            getControlProps={(control) => ({ 'aria-label': `The ${control} page of ${noun}` })}
          />
        </Group>
      )}
    </>
  );
}
