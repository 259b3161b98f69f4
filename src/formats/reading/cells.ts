import { stripVTControlCharacters } from 'node:util';

/** Only a workbook or JSON has true numbers; everything in a text table is text. */
export type Cell = string | number;

/** Calls `visit` for each row in order, until it returns false. It can be scanned again. */
export type ScanRows = (visit: (cells: Cell[], row: number) => boolean | void) => void;

export interface Table {
  scan: ScanRows;
  /** Semicolons come from the countries that write a decimal comma. */
  delimiter?: string;
  /** Only a workbook has these. */
  looks?(): Looks;
}

/** How a sheet is shown, where that bears on its meaning. Rows count from 1 and columns from 0. */
export interface Looks {
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  /** Cells that are merged down over several rows, by their first row. */
  merges: Map<number, { column: number; lastRow: number }[]>;
}

const INVISIBLE = /[\u00AD\u200B\u2060\uFEFF\p{Bidi_Control}]/gu;
const PLAIN = /^[!-~]+( [!-~]+)*$/;
const BLANK = /^(|na|n\/a|#n\/a|n\.a\.|<na>|null|none|[-–—.?]|--)$/i;

/** A cell's text without stray spaces, control characters or split accents. */
export function tidy(cell: Cell | undefined): string {
  const text = String(cell ?? '');
  if (text === '' || PLAIN.test(text)) return text;
  return stripVTControlCharacters(text)
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** The form in which two names are compared. */
export function fold(cell: Cell | undefined): string {
  const tidied = tidy(cell);
  const text = (PLAIN.test(tidied) ? tidied : tidied.normalize('NFKC')).toLowerCase();
  return text.endsWith('.') ? text.slice(0, -1) : text;
}

/** Empty, or one of the ways that people and programs write "no value". */
export const isBlank = (cell: Cell | undefined): boolean => BLANK.test(tidy(cell));

/** A user's text, quoted and short enough for a message. */
export function quoted(cell: Cell | undefined): string {
  const text = tidy(cell);
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

export function quotedList(cells: readonly Cell[], most = 8): string {
  const more = cells.length > most ? ` and ${cells.length - most} more` : '';
  return cells.slice(0, most).map(quoted).join(', ') + more;
}
