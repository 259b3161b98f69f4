import { InputError } from '../../../engine/errors.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { type Cell, fold, type ScanRows, tidy } from '../../reading/cells.js';
import type { ColumnRoles, Preview, ReadOptions } from '../report/sample-file.js';

/** The roles in a table of bids. */
export type Role = Exclude<keyof ColumnRoles, 'sold' | 'available'>;

export const PREVIEW_ROWS = 20;
const ROWS_SEARCHED = 50;

const WHO =
  'bidder|buyer|customer|client|company|sponsor|advertiser|user|respondent|participant|subject|' +
  'agent|person|account|firm|organi[sz]ation|bieter|kunde|firma|acheteur|comprador|cliente';

/** Header names for each role, likeliest first, as `headerWords` writes them. */
const NAMES: Record<Role, RegExp[]> = {
  bidder: [
    /^bidders?( ?(id|name))?$/,
    new RegExp(`^(${WHO})s?( ?(id|name|no|number))?$`),
    /^(name|e ?mail)$/,
    /^id$/,
  ],
  items: [
    /^(items|bundles?)$/,
    /^(item|bundle|package|product|good|lot|slot|licen[sc]e|sku|artikel|produkt|produit|producto)s?( ?(name|id))?$/,
  ],
  value: [
    /^(value|valuation)s?$/,
    /^((max|maximum|highest|top) )?bids?( ?(amount|value|price))?$/,
    /^(wtp|willingness to pay|amount|offer|gebot|wert|betrag|montant|valeur|valor)$/,
    /^(price|preis|prix|precio)$/,
  ],
  weight: [/^(sample )?weights?$/],
};

/** "Bid_Amount (USD)" becomes "bid amount". */
export function headerWords(name: string): string {
  return fold(name.slice(0, FILE_LIMITS.nameLength).replace(/([a-z])([A-Z])/g, '$1 $2'))
    .replace(/[([].*/, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
    .replace(/( in)? (usd|eur|gbp|chf|cad|aud|jpy|inr)$/, '');
}

/** The columns that could play a role, likeliest first. */
export function candidates(header: readonly string[], role: Role): number[] {
  const words = header.map(headerWords);
  const matches = NAMES[role].flatMap((name) =>
    words.flatMap((word, at) => (name.test(word) ? [at] : [])),
  );
  return [...new Set(matches)];
}

/** Finds the header below any title rows, and returns it with the rows that follow. */
export function findHeader(
  scan: ScanRows,
  options: ReadOptions,
  isHeader: (cells: string[]) => boolean,
): Preview & { headerRow: number } {
  const top: Preview['rows'] = [];
  scan((cells, row) => {
    if (cells.length > FILE_LIMITS.columns) {
      throw new InputError(
        `${options.name} row ${row}`,
        `has more than ${FILE_LIMITS.columns} columns`,
      );
    }
    const texts = cells.map(tidy);
    if (texts.some(Boolean)) top.push({ row, cells: texts });
    return top.length < ROWS_SEARCHED + PREVIEW_ROWS && row <= FILE_LIMITS.rows;
  });
  if (top.length === 0) throw new InputError(options.name, 'is empty');

  const widths = top.map(({ cells }) => widthOf(cells));
  const named = Object.values(options.columns ?? {})
    .filter(Boolean)
    .map(fold);
  const usualWidth = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const scores = top.slice(0, ROWS_SEARCHED).map(({ cells }): number => {
    const has = (role: Role): boolean => candidates(cells, role).length > 0;
    const filled = cells.filter(Boolean).length;
    const isFull = filled >= usualWidth - (cells[0] === '' ? 1 : 0);
    if (named.length > 0 && named.every((name) => cells.some((cell) => fold(cell) === name)))
      return 4;
    if ((has('items') && has('value')) || isHeader(cells)) return 3;
    // A lower row that merely holds a word such as "Sponsor 1" must not win, so numbers rule it out.
    const hasRole =
      (has('bidder') || has('value')) && !cells.some((cell) => /^[\d.,]+$/.test(cell));
    return isFull ? (hasRole ? 2 : 1) : hasRole && filled > 1 ? 1 : 0;
  });
  const at = scores.indexOf(Math.max(...scores));
  const { row, cells } = top[at];
  return { headerRow: row, header: cells, rows: top.slice(at + 1, at + 1 + PREVIEW_ROWS) };
}

/** How many cells a row has, not counting empty ones at its end. */
export const widthOf = (cells: readonly Cell[]): number =>
  cells.findLastIndex((cell) => tidy(cell) !== '') + 1;
