import { Group, Pagination, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Note } from './note';

interface Props<Row> {
  rows: Row[];
  pageSize: number;
  /** Such as "Find an item". */
  searchLabel: string;
  textOf: (row: Row) => string;
  children: (rows: Row[]) => ReactNode;
}

/** Rows that are all in the browser. Past one page, they get a search box and are shown in pages. */
export function SearchableList<Row>({
  rows,
  pageSize,
  searchLabel,
  textOf,
  children,
}: Props<Row>): ReactNode {
  const [search, setSearch] = useState('');
  const [chosenPage, setPage] = useState(1);
  if (rows.length <= pageSize) return children(rows);

  const found = rows.filter((row) =>
    textOf(row).toLowerCase().includes(search.trim().toLowerCase()),
  );
  const pageCount = Math.max(1, Math.ceil(found.length / pageSize));
  const page = Math.min(chosenPage, pageCount);
  return (
    <>
      <SearchInput
        label={searchLabel}
        value={search}
        onChange={(text) => {
          setSearch(text);
          setPage(1);
        }}
      />
      {found.length > 0 ? (
        children(found.slice((page - 1) * pageSize, page * pageSize))
      ) : (
        <Note>Nothing matches.</Note>
      )}
      <Pagination.Root total={pageCount} value={page} onChange={setPage}>
        <Group justify="flex-end" gap="xs">
          <Note>
            Page {page} of {pageCount}
          </Note>
          <Pagination.Previous aria-label="Previous page" />
          <Pagination.Next aria-label="Next page" />
        </Group>
      </Pagination.Root>
    </>
  );
}

interface InputProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchInput({ label, value, onChange }: InputProps): ReactNode {
  return (
    <TextInput
      type="search"
      maw={360}
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={16} aria-hidden />}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
      // Inside a form, Enter would send it.
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  );
}
