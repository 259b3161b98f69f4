import { InputError } from '../../../engine/errors.js';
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

export type Remedy = NonNullable<RowProblem['fix']> | 'skipBadRows';

/** Adds the options that would settle a file's bad rows to its error, in the caller's words. */
export function withRemedies(error: unknown, words: Partial<Record<Remedy, string>>): unknown {
  if (!(error instanceof SampleFileError) || error.findings.problemCount === 0) return error;
  const remedies = new Set(error.findings.problems.map(({ fix }) => fix ?? 'skipBadRows'));
  const advice = ['', ...[...remedies].flatMap((remedy) => words[remedy] ?? [])].join('\n');
  return new SampleFileError(error.place, error.reason + advice, error.findings);
}
