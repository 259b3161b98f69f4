import { CURRENCY_CODES } from '../../../engine/market/currencies.js';
import { type Cell, quoted, tidy } from '../../reading/cells.js';
import { BadRow } from '../report/notes.js';

export type DecimalMark = 'point' | 'comma';

/** What a cell's text could mean. Both readings are set where it is ambiguous (`1,200`). */
export interface Written {
  point?: number;
  comma?: number;
  /** The currency sign or code, if any. */
  sign?: string;
}

const MAX_LENGTH = 60;
const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|円|元|원`;
const SIGNED = new RegExp(
  `^(-)?(?:(${SIGN}) ?)?([-+]?[\\d.,][\\d.,' eE+-]*?)(?: ?(${SIGN}))?$`,
  'u',
);

/** Thousands, or India's lakhs, then a fraction and an exponent. */
const notation = (group: string, mark: string): RegExp =>
  new RegExp(
    `^[-+]?(\\d+|[1-9]\\d{0,2}([${group}' ])(\\d\\d\\2)*\\d{3}(\\2\\d{3})*|(?=[${mark}]\\d))` +
      `([${mark}]\\d*)?(e[-+]?\\d+)?$`,
    'i',
  );
const WITH_POINT = notation(',', '.');
const WITH_COMMA = notation('.', ',');

/** Undefined where the cell is no number in any notation. */
export function readings(cell: Cell): Written | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (/^\d+$/.test(cell)) return { point: Number(cell), comma: Number(cell) };
  if (/^\d+\.(\d\d?|\d{4,})$/.test(cell)) return { point: Number(cell) };
  const text = tidy(cell).normalize('NFKC').replace('−', '-').replaceAll('’', "'");
  if (text.length > MAX_LENGTH) return undefined;
  // Accountants write a negative amount in brackets, and a round one as "12,-".
  const match = SIGNED.exec(
    text.replace(/^\((.*)\)$/, '-$1').replace(/(?<=\d)(?<mark>[.,])[-–](?!\d)/, '$<mark>00'),
  );
  if (!match) return undefined;
  const [, minus, before, digits, after] = match;
  const sign = before ?? after;
  if (/^[A-Z]{3}$/.test(sign ?? '') && !CURRENCY_CODES.has(sign)) return undefined;
  const factor = minus ? -1 : 1;
  const written: Written = { sign };
  if (WITH_POINT.test(digits)) written.point = factor * Number(digits.replace(/[,' ]/g, ''));
  if (WITH_COMMA.test(digits)) {
    written.comma = factor * Number(digits.replace(/[.' ]/g, '').replace(',', '.'));
  }
  return (written.point ?? written.comma) === undefined ? undefined : written;
}

/** Reads the numbers of one file, letting its plain ones settle its ambiguous ones. */
export class NumberReader {
  readonly signs = new Set<string>();
  /** The first amount whose mark nothing in the file settles, and the mark that was assumed. */
  guess?: { text: string; mark: DecimalMark };
  private shown?: Set<string>;

  constructor(
    private readonly file: {
      decimalMark?: DecimalMark;
      delimiter?: string;
      /** Visits every number of the file. It is called once at most, at the first doubt. */
      scan?(visit: (cell: Cell) => void): void;
    },
  ) {}

  read(cell: Cell): number {
    const written = readings(cell);
    if (!written) throw new BadRow(`${quoted(cell)} is not a number`);
    const { point, comma, sign } = written;
    if (sign) this.signs.add(sign);
    if (point === undefined || comma === undefined || point === comma) return point ?? comma!;
    const mark = this.file.decimalMark ?? this.infer(String(cell), sign);
    if (mark) return written[mark]!;
    throw new BadRow(
      `${quoted(cell)} is ambiguous: ${point} with a decimal point, ${comma} with a decimal comma`,
      'decimalMark',
    );
  }

  private infer(text: string, sign = ''): DecimalMark | undefined {
    const shown = (this.shown ??= this.survey());
    const hasComma = text.includes(',');
    const [own, other] = hasComma ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
    const asDecimal = shown.has(`${own} decimal`);
    const asGroup = shown.has(`${own} group`);
    if (asDecimal !== asGroup) return asDecimal ? own : other;
    if (asDecimal) return undefined;
    if (shown.has(`${other} decimal`)) return other;
    if (hasComma) return /^(US)?[$£¥₹]$/.test(sign) ? 'point' : undefined;
    if (this.file.delimiter === ';' || sign !== '') return undefined;
    if (shown.has('comma group')) return 'point';
    // Beside 950, "1.200" and "2.500" are far likelier thousands than amounts with a spare zero.
    const mark = shown.has('hundreds') && !shown.has('third digit') ? 'comma' : 'point';
    this.guess ??= { text, mark };
    return mark;
  }

  /** The roles that points and commas play in the numbers that leave no doubt. */
  private survey(): Set<string> {
    const shown = new Set<string>();
    this.file.scan?.((cell) => {
      const { point, comma } = readings(cell) ?? {};
      const text = String(cell);
      if (/^\d{3}$/.test(text)) shown.add('hundreds');
      if (/\.\d\d[1-9]$/.test(text)) shown.add('third digit');
      if ((point === undefined) === (comma === undefined)) return;
      if (text.includes('.')) shown.add(point === undefined ? 'point group' : 'point decimal');
      if (text.includes(',')) shown.add(comma === undefined ? 'comma group' : 'comma decimal');
    });
    return shown;
  }
}

/** A cell's number, for judging what a column holds. NaN where it has none. */
export function roughly(cell: Cell | undefined): number {
  const { point, comma } = readings(cell ?? '') ?? {};
  return point === undefined ? (comma ?? NaN) : Math.max(point, comma ?? point);
}

/** Equal but for rounding to cents. */
export const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 0.011;

const CURRENCY_OF_SIGN = new Map(
  Object.entries({ $: 'USD', US$: 'USD', '€': 'EUR', '£': 'GBP', '₹': 'INR', 円: 'JPY' }),
);

/** The first currency that these signs and codes, or else the header of the amounts, name. */
export const currencyIn = (signs: string[], header: string): string | undefined =>
  [...signs, ...header.split(/[\s()[\]_,]+/)]
    .map((word) => CURRENCY_OF_SIGN.get(word) ?? word)
    .find((code) => CURRENCY_CODES.has(code));
