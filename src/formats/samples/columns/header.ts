import { InputError } from '../../../engine/errors.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { type Cell, fold, type ScanRows, tidy } from '../../reading/cells.js';
import type { Preview, ReadOptions } from '../report/sample-file.js';
import {
  BIDDER,
  EMAIL,
  headerWords,
  ITEMS,
  matching,
  PAID,
  PRODUCT,
  UNIT_PRICE,
  VALUE,
  WINNING_BID,
} from './words.js';

export const PREVIEW_ROWS = 20;
const ROWS_SEARCHED = 50;

export type TopRow = Preview['rows'][number];

/** The first rows that hold anything, and which of them is the header, below any title. */
export function findHeader(
  scan: ScanRows,
  options: ReadOptions,
  isHeader: (cells: string[]) => boolean,
): { top: TopRow[]; at: number } {
  const top: TopRow[] = [];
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
    const words = cells.map(headerWords);
    const has = (...names: RegExp[]): boolean => matching(words, ...names).length > 0;
    const filled = cells.filter(Boolean).length;
    const isFull = filled >= usualWidth - (cells[0] === '' ? 1 : 0);
    if (named.length > 0 && named.every((name) => cells.some((cell) => fold(cell) === name)))
      return 4;
    if ((has(...ITEMS, PRODUCT) && has(...VALUE, UNIT_PRICE, PAID, WINNING_BID)) || isHeader(cells))
      return 3;
    // A lower row that merely holds a word such as "Sponsor 1" must not win, so numbers rule it out.
    const hasRole =
      has(...BIDDER, EMAIL, ...VALUE) && !cells.some((cell) => /^[\d.,]+$/.test(cell));
    return isFull ? (hasRole ? 2 : 1) : hasRole && filled > 1 ? 1 : 0;
  });
  return { top, at: scores.indexOf(Math.max(...scores)) };
}

/** How many cells a row has, not counting empty ones at its end. */
export const widthOf = (cells: readonly Cell[]): number =>
  cells.findLastIndex((cell) => tidy(cell) !== '') + 1;
