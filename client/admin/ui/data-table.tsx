import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** Numbers and buttons sit on the right. */
  right?: boolean;
  /** Left out on a phone. */
  wide?: boolean;
  hideTitle?: boolean;
  /** Stacks each row on a phone: this cell fills the first line, has its own, or shares the last. */
  phone?: 'fill' | 'line' | 'foot';
}

interface Props<Row> {
  label: string;
  rows: Row[];
  rowKey: (row: Row) => string | number;
  columns: Column<Row>[];
}

export function DataTable<Row>({ label, rows, rowKey, columns }: Props<Row>): ReactNode {
  const layout = ({ right, wide, phone }: Column<Row>) =>
    ({
      className: right ? 'figure' : undefined,
      visibleFrom: wide ? 'md' : undefined,
      'data-phone': phone,
    }) as const;
  return (
    // Focusable, so that the keyboard can scroll a table wider than the screen.
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      style={{ overflowX: 'auto', position: 'relative' }}
    >
      <Table className={columns.some(({ phone }) => phone) ? 'stacks' : undefined}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.title} {...layout(column)}>
                {column.hideTitle ? <VisuallyHidden>{column.title}</VisuallyHidden> : column.title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={rowKey(row)}>
              {columns.map((column) => (
                <Table.Td key={column.title} {...layout(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
