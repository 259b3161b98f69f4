import { type Role, titledColumns } from './titles.js';

/** A row that holds something, under the number that a spreadsheet shows. */
export interface Row {
  number: number;
  cells: string[];
}

export interface Columns {
  /** The ways to make a name, best first. Each joins its columns. */
  names: number[][];
  emails: number[];
  /** Set where the cells, and not a title, showed which columns hold the name. */
  isGuessed: boolean;
}

const ROWS_ABOVE_HEADER = 10;

/** Where the header is among the rows, or -1. Only a title or notes may stand above it. */
export function headerIndex(rows: readonly Row[]): number {
  let [best, most] = [-1, 0];
  for (const [at, { cells }] of rows.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const roles = Object.keys(titledColumns(cells)).length;
    const mayBeHeader = at === 0 || roles > 1 || !rows.slice(0, at).some(hasAddress);
    if (mayBeHeader && roles > most) [best, most] = [at, roles];
    if (best >= 0 && hasAddress(rows[at])) break;
  }
  // Titles further down are a second list's, if the rows above them are as full.
  const isData = (row: Row): boolean => hasAddress(row) && filled(row) >= filled(rows[best]);
  return best > 0 && rows.slice(0, best).some(isData) ? -1 : best;
}

export const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
export const hasAddress = ({ cells }: Row): boolean => cells.some((cell) => cell.includes('@'));

export function findColumns(header: Row | undefined, body: readonly Row[]): Columns {
  const titled = titledColumns(header?.cells ?? []);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const values = Array.from({ length: width }, (_, at) =>
    body.map(({ cells }) => cells[at]).filter(Boolean),
  );
  const where = (test: (cells: string[]) => boolean): number[] =>
    values.flatMap((cells, at) => (test(cells) ? [at] : []));

  const emails = titled.email ?? where((cells) => share(cells, /@/) >= 0.5);
  const names = titledNames(titled, values);
  if (names.length > 0) return { names, emails, isGuessed: false };

  const texts = where((cells) => share(cells, /^(?!https?:)[^@\d]*\p{L}[^@\d]*$/u) >= 0.5);
  const varied = texts.filter((at) => new Set(values[at]).size * 2 > values[at].length);
  const [first, second] = (varied.length > 0 ? varied : texts).filter((at) => !emails.includes(at));
  if (first === undefined) return { names: [], emails, isGuessed: false };
  const isWord = (at: number): boolean => share(values[at], /^\S+$/) > 0.5;
  const areHalves = second === first + 1 && isWord(first) && isWord(second);
  return { names: [areHalves ? [first, second] : [first]], emails, isGuessed: true };
}

function titledNames(titled: Partial<Record<Role, number[]>>, values: string[][]): number[][] {
  const { name = [], first = [], middle = [], last = [], company = [] } = titled;
  const alone = (columns: number[]): number[][] => columns.map((at) => [at]);
  // Beside "Vorname" or "Surname", a column called "Name" is most often the other half.
  const half = first.length > 0 ? first : last;
  const isHalf =
    name.length > 0 &&
    (first.length === 0) !== (last.length === 0) &&
    !values[half[0]]?.some((part) => values[name[0]]?.[0]?.includes(`${part} `)) &&
    !values[half[0]]?.some((part) => values[name[0]]?.[0]?.includes(` ${part}`));
  const parts = [first, middle, last].flatMap((columns) =>
    (columns.length === 0 && columns !== middle && isHalf ? name : columns).slice(0, 1),
  );
  const whole = isHalf ? [] : alone(name);
  return [...whole, ...(parts.length > 0 ? [parts] : []), ...alone(company)];
}

const share = (cells: readonly string[], pattern: RegExp): number =>
  cells.filter((cell) => pattern.test(cell.slice(0, 300))).length / Math.max(1, cells.length);
