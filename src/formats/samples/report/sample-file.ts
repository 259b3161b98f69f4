import { InputError } from '../../../engine/errors.js';
import type { FileChoice } from '../../../engine/market/file-options.js';
import type { LastSale } from '../../../engine/market/last-sale.js';
import type { SampleFileSpec, ValuationSpec } from '../../../engine/market/spec.js';

/** What a column means, by its name in the header. */
export type ColumnRoles = NonNullable<SampleFileSpec['columns']>;

/** Every key of a market file's `values: {file, ...}`, and what the market itself adds. */
export interface ReadOptions extends Omit<SampleFileSpec, 'file'> {
  /** The file's name, for messages. The format is told from the content. */
  name: string;
  /** The market's decimals. Absent: every digit is kept. */
  decimals?: number;
  /** The market's items, matched by id or name in any letter case. */
  items?: readonly { id: string; name?: string }[];
  /** Keeps the items that `items` does not name, which then only settles spellings. */
  keepOtherItems?: boolean;
  /** Splits the samples by this column. */
  segmentColumn?: string;
  /** Stands in for a price list's missing head count, if it is above the number sold. */
  expectedBidders?: number;
  /** Told now and then which row has been reached. */
  onProgress?(row: number): void;
}

export interface RowProblem {
  /** Counted from 1: a table's row, a CATS file's line or a JSON list's entry. */
  row: number;
  reason: string;
  /** The option that would settle it, if one would. */
  fix?: 'decimalMark' | 'round' | 'skipOtherItems';
}

/** Options that settle a question. They are added to those that the file was read with. */
export type Answer = Pick<
  SampleFileSpec,
  | FileChoice
  | 'columns'
  | 'as'
  | 'ignoreColumns'
  | 'itemColumns'
  | 'ignoreRows'
  | 'keepRows'
  | 'where'
  | 'decimalMark'
>;

export interface Choice {
  label: string;
  options: Answer;
  /** Whether the file was read so. No choice is assumed where the file was refused. */
  assumed: boolean;
}

/** A guess that the file does not support. */
export interface Question {
  /** What is in doubt, and what was done meanwhile. */
  text: string;
  columns: string[];
  rows: number[];
  choices: Choice[];
}

/** The top of the file as it was read. `header` is empty unless the file is a table. */
export interface Preview {
  header: string[];
  rows: { row: number; cells: string[] }[];
}

/** How far the reader got, whether or not the file could be used. */
export interface Findings {
  /** `indicator` is a table with a 0/1 column an item. Null: not recognised. */
  layout: 'long' | 'wide' | 'indicator' | 'cats' | 'sats' | 'valuations' | 'price-list' | null;
  /** The columns used. Correct them and pass them back as `columns`. */
  columns: ColumnRoles;
  preview: Preview;
  /** The sheets of a workbook, to choose `sheet` from. */
  sheets: string[];
  /** The encoding that was assumed, where the file does not show its own. */
  guessedEncoding: string | null;
  /** The first 1,000 rows that cannot be used, of `problemCount`. */
  problems: RowProblem[];
  problemCount: number;
  /** What the file leaves open. */
  questions: Question[];
}

/** What a price list says of an earlier sale, with the assumptions that it was read under. */
export interface ReadSale extends LastSale {
  visitorsAssumed: boolean;
  /** Where the signs or the header show it. */
  currency?: string;
}

export interface SampleFile extends Findings {
  items: string[];
  /** Amounts are decimal strings with `decimals` digits, or random ones for a price list. */
  samples: ValuationSpec[];
  /** Only for a price list. */
  lastSale?: ReadSale;
  /** The same samples by `segmentColumn`, if that was given. */
  segments?: { id: string; samples: ValuationSpec[] }[];
  /** The market's if given; otherwise as many as the amounts need, and at least 2. */
  decimals: number;
  /** The text of each question is among them. */
  warnings: string[];
}

/** A sample file that cannot be used as it is, with what an upload form needs to put it right. */
export class SampleFileError extends InputError {
  constructor(
    place: string,
    reason: string,
    readonly findings: Findings,
  ) {
    super(place, reason);
  }
}
