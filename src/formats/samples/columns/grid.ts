import { InputError } from '../../../engine/errors.js';
import { LAST_SALE_LIMITS } from '../../../engine/market/limits.js';
import {
  type Cell,
  fold,
  isBlank,
  type Looks,
  quoted,
  quotedList,
  type ScanRows,
  type Table,
  tidy,
} from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import type { Collector } from '../values/collector.js';
import { readings, roughly } from '../values/numbers.js';
import { findHeader, PREVIEW_ROWS, widthOf } from './header.js';
import { headingAt } from './heading.js';
import { SUMMARY } from './labels.js';
import { askAboutHidden, withMergesFilled } from './sheet-looks.js';
import { formSurvey, qualtricsSurvey, type Survey } from './surveys.js';
import { headerWords } from './words.js';

/** Enough to hold any price list whole. */
const ROWS_JUDGED = LAST_SALE_LIMITS.lines + 1;
const CELLS_JUDGED = 500_000;

/** A table below its header: the rows that the options keep, and what each column holds. */
export class Grid {
  readonly header: string[];
  /** The header, but for a survey that has codes there. */
  readonly titles: string[];
  readonly words: string[];
  /** The header's place, for messages. */
  readonly place: string;
  readonly delimiter?: string;
  readonly survey?: Survey;
  /** An auction's results as Sibyl writes them, which need no guessing. */
  readonly isOwnExport: boolean;
  /** Columns that an option or the survey tool has spoken for. */
  readonly setAside: Set<number>;
  readonly mergedColumns = new Set<number>();
  readonly scan: ScanRows;
  /** The first rows, without any totals. Guesses are made from these. */
  readonly top: Cell[][] = [];

  constructor(table: Table, collector: Collector, isHeader: (cells: string[]) => boolean) {
    const { options, notes, found } = collector;
    const looks = table.looks?.();
    const rows = looks ? withMergesFilled(table.scan, looks) : table.scan;
    const { top, at } = findHeader(rows, options, isHeader);
    const qualtrics = qualtricsSurvey(top);
    const { names, titles, firstRow, lastRow } =
      qualtrics?.heading ?? headingAt(top, at, collector);
    this.header = names;
    this.titles = titles ?? names;
    this.words = this.titles.map(headerWords);
    this.place = `${options.name} row ${firstRow}`;
    this.delimiter = table.delimiter;
    this.survey = qualtrics ?? formSurvey(names);
    this.isOwnExport = names[0] === 'turn' && names[1] === 'bidderId';
    found.preview = {
      header: names,
      rows: top.filter(({ row }) => row > lastRow).slice(0, PREVIEW_ROWS),
    };
    if (firstRow > 1)
      notes.warn(`The header is on row ${firstRow}; the rows above it are not read.`);

    const { ignoreColumns = [], ignoreRows, where = {}, segmentColumn } = options;
    const unread = [...ignoreColumns, ...Object.keys(where), segmentColumn ?? ''].filter(Boolean);
    this.setAside = new Set([
      ...unread.flatMap((name) => this.allNamed(name)),
      ...(this.survey?.ownColumns ?? []),
    ]);
    if (this.isOwnExport)
      names.forEach((name, column) => name.startsWith('answer: ') && this.setAside.add(column));
    const skipped = new Set(ignoreRows);
    if (looks) this.heed(looks, lastRow, skipped, collector);

    const filters = Object.entries(where).map(
      ([name, value]) => [this.named(name), fold(value)] as const,
    );
    const repeated = top.find(({ row }) => row === firstRow)!.cells;
    this.scan = (visit) => {
      let cellCount = 0;
      rows((cells, row) => {
        cellCount += cells.length;
        if (row > FILE_LIMITS.rows || cellCount > FILE_LIMITS.cells) {
          const reason = `has more than ${FILE_LIMITS.rows} rows or ${FILE_LIMITS.cells} cells`;
          throw new InputError(options.name, reason);
        }
        if (row <= lastRow || skipped.has(row) || widthOf(cells) === 0) return;
        // Files joined end to end repeat their header.
        if (repeated.every((name, column) => name === tidy(cells[column]))) return;
        if (filters.every(([column, value]) => fold(cells[column]) === value))
          return visit(cells, row);
      });
    };
    this.scan((cells) => {
      if (!SUMMARY.test(labelOf(cells)) && !this.survey?.isTrial?.(cells)) this.top.push(cells);
      return this.top.length < Math.min(ROWS_JUDGED, CELLS_JUDGED / names.length);
    });
  }

  named(name: string): number {
    const [at, other] = this.allNamed(name);
    if (other === undefined) return at;
    throw new InputError(this.place, `has two columns named ${quoted(name)}`);
  }

  /** A column's cells in the first rows, without the blanks. */
  cells(at: number): Cell[] {
    return this.top.map((cells) => cells[at]).filter((cell) => !isBlank(cell));
  }

  numbers(at: number): number[] {
    return this.cells(at)
      .map(roughly)
      .filter((number) => !Number.isNaN(number));
  }

  holdsNumbers(at: number): boolean {
    const cells = this.cells(at);
    return cells.length > 0 && 2 * cells.filter(readings).length >= cells.length;
  }

  holdsText(at: number): boolean {
    return this.cells(at).length > 0 && !this.holdsNumbers(at);
  }

  hasRepeats(at: number): boolean {
    const cells = this.cells(at);
    return new Set(cells.map(fold)).size < cells.length;
  }

  /** Whether rows that agree in column `a` always agree in `b`, where both are filled. */
  settles(a: number, b: number): boolean {
    const seen = new Map<string, string>();
    return this.top.every((cells) => {
      if (isBlank(cells[a]) || isBlank(cells[b])) return true;
      const [key, value] = [fold(cells[a]), fold(cells[b])];
      return (seen.get(key) ?? seen.set(key, value).get(key)) === value;
    });
  }

  private allNamed(name: string): number[] {
    for (const names of [this.header, this.titles]) {
      const found = [...names.keys()].filter((at) => fold(names[at]) === fold(name));
      if (found.length > 0) return found;
    }
    throw new InputError(
      this.place,
      `has no column ${quoted(name)}; it has ${quotedList(this.header, 20)}`,
    );
  }

  private heed(
    looks: Looks,
    lastOfHeader: number,
    skipped: Set<number>,
    collector: Collector,
  ): void {
    for (const [row, merges] of looks.merges) {
      if (row > lastOfHeader) for (const { column } of merges) this.mergedColumns.add(column);
    }
    const rows = [...looks.hiddenRows].filter((row) => row > lastOfHeader && !skipped.has(row));
    const columns = [...looks.hiddenColumns].filter(
      (at) => this.header[at] && !this.setAside.has(at),
    );
    const { hidden } = collector.options;
    if (!hidden)
      askAboutHidden(
        rows,
        columns.map((at) => this.header[at]),
        collector,
      );
    if (hidden !== 'skip') return;
    for (const row of rows) skipped.add(row);
    for (const at of columns) this.setAside.add(at);
  }
}

/** A row's first cell that holds anything. */
export const labelOf = (cells: Cell[]): string => tidy(cells.find((cell) => tidy(cell) !== ''));
