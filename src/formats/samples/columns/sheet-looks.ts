import { type Cell, type Looks, quotedList, type ScanRows } from '../../reading/cells.js';
import type { Collector } from '../values/collector.js';

const MOST_ROWS_NAMED = 5;

/** Gives each row that a merged cell covers the cell's value, as a reader of the sheet would. */
export function withMergesFilled(scan: ScanRows, { merges }: Looks): ScanRows {
  if (merges.size === 0) return scan;
  return (visit) => {
    const open = new Map<number, { cell: Cell; lastRow: number }>();
    scan((cells, row) => {
      for (const [column, { cell, lastRow }] of open) {
        if (row > lastRow) open.delete(column);
        else {
          while (cells.length < column) cells.push('');
          cells[column] = cell;
        }
      }
      for (const { column, lastRow } of merges.get(row) ?? []) {
        if (cells[column] !== undefined) open.set(column, { cell: cells[column], lastRow });
      }
      return visit(cells, row);
    });
  };
}

/** A hidden row may be a test or only filtered out of sight, and the file does not say which. */
export function askAboutHidden(rows: number[], columns: string[], { notes }: Collector): void {
  const more = rows.length > MOST_ROWS_NAMED ? ', ...' : '';
  const hidden = [
    rows.length > 0 &&
      `${rows.length} hidden ${rows.length > 1 ? 'rows' : 'row'} (${rows.slice(0, MOST_ROWS_NAMED).join(', ')}${more})`,
    columns.length > 0 &&
      `${columns.length} hidden ${columns.length > 1 ? 'columns' : 'column'} (${quotedList(columns)})`,
  ].filter(Boolean);
  if (hidden.length === 0) return;
  notes.ask(
    `The sheet has ${hidden.join(' and ')}. What is hidden is read like the rest.`,
    { rows: rows.slice(0, MOST_ROWS_NAMED), columns },
    ['Read what is hidden', { hidden: 'read' }],
    ['Leave it out', { hidden: 'skip' }],
  );
}
