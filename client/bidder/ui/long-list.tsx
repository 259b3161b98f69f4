import { type ReactNode, useState } from 'react';
import { search } from './search.js';

const FIRST_ROWS = 12;
const MORE_ROWS = 50;

interface LongListProps<Row> {
  /** What the rows are, in the plural. */
  noun: string;
  rows: readonly Row[];
  textOf(row: Row): string;
  children(row: Row): ReactNode;
}

/** A list that gains a search box and a "Show more" button once it outgrows a screen. */
export function LongList<Row>({ noun, rows, textOf, children }: LongListProps<Row>): ReactNode {
  const [query, setQuery] = useState('');
  const [shown, setShown] = useState(FIRST_ROWS);
  const matches = search(rows, query, textOf);

  return (
    <div className="stack">
      {(rows.length > FIRST_ROWS || query) && (
        <input
          type="search"
          aria-label={`Search ${noun}`}
          placeholder={`Search ${rows.length.toLocaleString()} ${noun}`}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      )}
      <ul className="rows">{matches.slice(0, shown).map((row) => children(row))}</ul>
      {query && matches.length === 0 && (
        <p className="muted" role="status">
          No {noun} match “{query}”.
        </p>
      )}
      {matches.length > shown && (
        <button className="plain" type="button" onClick={() => setShown(shown + MORE_ROWS)}>
          Show more ({(matches.length - shown).toLocaleString()} left)
        </button>
      )}
    </div>
  );
}
