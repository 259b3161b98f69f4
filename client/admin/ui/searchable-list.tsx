import { TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { holding } from '../../../src/protocol/search';
import { InPages } from './in-pages';
import { Note } from './note';

interface Props<Row> {
  /** What the rows are, in the plural. */
  noun: string;
  rows: Row[];
  size: number;
  textOf: (row: Row) => string;
  children: (rows: Row[]) => ReactNode;
}

/** Rows that are all in the browser. Past one page, they get a search box. */
export function SearchableList<Row>({ rows, textOf, ...pages }: Props<Row>): ReactNode {
  const [typed, setTyped] = useState('');
  const search = typed.trim();
  const holdsSearch = holding(search);
  const found = search ? rows.filter((row) => holdsSearch(textOf(row))) : rows;
  return (
    <>
      {(rows.length > pages.size || typed) && (
        <SearchInput noun={pages.noun} value={typed} onChange={setTyped} />
      )}
      {search && found.length === 0 ? (
        <Note>Nothing matches.</Note>
      ) : (
        <InPages key={search} staysPut rows={found} {...pages} />
      )}
    </>
  );
}

interface InputProps {
  noun: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchInput({ noun, value, onChange }: InputProps): ReactNode {
  return (
    <TextInput
      type="search"
      maw={360}
      aria-label={`Search ${noun}`}
      placeholder={`Search ${noun}`}
      leftSection={<IconSearch size={16} aria-hidden />}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
