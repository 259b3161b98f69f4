import './form-rows.css';
import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Keyed } from '../../forms/form-values';
import { InPages } from '../../ui/in-pages';
import { RemoveButton } from '../../ui/list-buttons';

interface Props<Row> {
  noun: string;
  /** Each column's heading, and its share of the width. */
  columns: Record<string, number>;
  rows: Row[];
  /** The keys of rows that a search leaves out. */
  hidden?: Set<string>;
  nameOf: (row: Row, at: number) => string;
  onRemove: (at: number) => void;
  /** A field for each column. */
  children: (row: Row, at: number) => ReactNode;
  /** Further fields, on a line of their own. */
  below?: (row: Row, at: number) => ReactNode;
}

export function FormRows<Row extends Keyed>(props: Props<Row>): ReactNode {
  const { noun, columns, hidden, nameOf, onRemove, children, below } = props;
  const rows = [...props.rows.entries()].filter(([, { key }]) => !hidden?.has(key));
  const widths = Object.values(columns).map((share) => `minmax(0, ${share}fr)`);
  if (rows.length === 0) return null;
  return (
    <Stack style={{ '--columns': widths.join(' ') }}>
      <div className="form-row form-row-head" aria-hidden>
        {Object.keys(columns).map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <InPages noun={noun} rows={rows} size={10}>
        {(shown) => (
          <Stack gap={8}>
            {shown.map(([at, row]) => (
              <div key={row.key} className="form-row" role="group" aria-label={nameOf(row, at)}>
                {children(row, at)}
                <RemoveButton what={nameOf(row, at)} onClick={() => onRemove(at)} />
                {below && <div className="form-row-below">{below(row, at)}</div>}
              </div>
            ))}
          </Stack>
        )}
      </InPages>
    </Stack>
  );
}
