import Papa from 'papaparse';

export type CsvCell = string | number | boolean | Date | null | undefined;

export const CSV_CONTENT_TYPE = 'text/csv; charset=utf-8';

/** Without this mark Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Text that a spreadsheet would run. It gets a leading apostrophe; a negative amount does not. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A cell of such a file as it was before it was written. */
export const unguarded = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;

/** The start of a CSV file that opens correctly in Excel. Follow it with `csvRows`. */
export function csvHeader(columns: readonly string[]): string {
  return BYTE_ORDER_MARK + csvRows([columns]);
}

/** Whole lines, so that an export can be written a page at a time. Dates are ISO 8601. */
export function csvRows(rows: readonly (readonly CsvCell[])[]): string {
  if (rows.length === 0) return '';
  // Quoting semicolons and tabs keeps a cell whole where they are the local separator.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return Papa.unparse([...rows], { escapeFormulae: FORMULA, quotes }) + '\r\n';
}
