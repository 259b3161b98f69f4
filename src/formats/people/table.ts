import { InputError } from '../../engine/errors.js';
import { isBlank, quoted, type Table, tidy } from '../reading/cells.js';
import { type Columns, filled, findColumns, hasAddress, headerIndex, type Row } from './columns.js';
import { PEOPLE_LIMITS, tooMany } from './limits.js';
import { bareAddress, hasBrackets, readMailbox, unquoted } from './mailbox.js';
import type { Entry, Roster } from './roster.js';

/** Not `isBlank`: Na and Null are names. */
const NO_NAME = /^(n\/a|NA|NULL|null|[-–—.?]+)$/;
const TOTAL = /^((grand|sub) ?)?totals?:?$/i;

/** Adds to `rows` as it goes, so that a caller keeps those before a row that cannot be parsed. */
export function gatherRows({ scan }: Table, fileName: string, rows: Row[] = []): Row[] {
  scan((raw, number) => {
    const cells = raw.map(tidy);
    cells.length = cells.findLastIndex(Boolean) + 1;
    if (cells.length > PEOPLE_LIMITS.columns) {
      const reason = `has more than ${PEOPLE_LIMITS.columns} columns`;
      throw new InputError(`${fileName} row ${number}`, reason);
    }
    if (cells.length > 0 && rows.push({ number, cells }) > PEOPLE_LIMITS.entries) {
      throw tooMany(fileName);
    }
  });
  return rows;
}

/** A person a row. Only in text can a stray delimiter push cells into the wrong columns. */
export function readRows(rows: readonly Row[], roster: Roster, delimiter?: string): void {
  const at = headerIndex(rows);
  const header = at < 0 ? undefined : rows[at];
  const titles = header?.cells.join();
  const body = rows.slice(at + 1).filter(({ cells }) => cells.join() !== titles);
  const columns = findColumns(header, body);
  if (columns.names.length + columns.emails.length === 0) {
    const reason = 'has no column of names or addresses; give it the titles Name and Email';
    throw new InputError(roster.fileName, reason);
  }
  if (at > 0) roster.warn(`Row ${rows[at].number} has the titles. What is above it was left out.`);
  if (columns.isGuessed) {
    const letters = columns.names[0].map(letterOf).join(' and ');
    roster.warn(`No column has the title "Name", so names were taken from column ${letters}.`);
  }

  // Where most rows are wider than the header, it is a column that lacks its title.
  const isWide = ({ cells }: Row): boolean => cells.length > (header?.cells.length ?? Infinity);
  const mayShift = delimiter !== undefined && body.filter(isWide).length * 2 <= body.length;
  const firstFull = header ? 0 : body.findIndex((row) => filled(row) > 1 || hasAddress(row));
  for (const [index, row] of body.entries()) {
    if (index < firstFull) {
      const reason = `${quoted(row.cells.join(''))} stands alone above the table, like a title`;
      roster.refuse(`row ${row.number}`, reason);
    } else if (mayShift && isWide(row)) {
      const reason = `has more cells than there are titles; put quotes around text with a "${delimiter}"`;
      roster.refuse(`row ${row.number}`, reason);
    } else readRow(row, columns, roster);
  }
}

function readRow(
  { number, cells }: Row,
  { names, emails, isGuessed }: Columns,
  roster: Roster,
): void {
  const place = `row ${number}`;
  const cellAt = (column: number): string => `${place}, column ${letterOf(column)}`;
  const isGiven = (part = ''): boolean => part !== '' && !NO_NAME.test(part);
  const joined = names.map((parts) =>
    parts
      .map((at) => cells[at])
      .filter(isGiven)
      .join(' '),
  );
  const written = joined.find(Boolean) ?? '';
  const named = /\S@\S/.test(written)
    ? readMailbox(written)
    : { name: unquoted(written), email: '' };

  const column = emails.find((at) => !isBlank(cells[at]));
  if (column === undefined) {
    if (TOTAL.test(written)) return roster.refuse(place, 'is a total, not a person');
    const stray = named.email ? -1 : cells.findIndex((cell) => /^\S+@\S+$/.test(cell));
    if (stray < 0 || emails.length === 0) return roster.add(named, place);
    const reason = `has an address, but the addresses are in column ${letterOf(emails[0])}`;
    return roster.refuse(cellAt(stray), reason);
  }
  const [first, ...others] = addressesIn(cells[column]);
  const hasMore = isGuessed && cells.some((cell, at) => at !== column && cell.includes('@'));
  if (hasMore || others.length > 0) {
    roster.warn(`Of the addresses in ${place}, ${quoted(first.email)} was taken.`);
  }
  if (named.email && !named.name && named.email.toLowerCase() !== first.email.toLowerCase()) {
    return roster.refuse(place, `has the address ${quoted(named.email)} in place of a name`);
  }
  roster.add({ name: named.name || first.name, email: first.email }, place, cellAt(column));
}

/** Google Contacts parts a person's addresses with three colons. */
function addressesIn(cell: string): Entry[] {
  const parts = cell.split(/:::|[,;/ ]/).filter(Boolean);
  const texts = parts.length > 1 && parts.every((part) => /.@./.test(part)) ? parts : [cell];
  return texts.map((text) =>
    hasBrackets(text) ? readMailbox(text) : { name: '', email: bareAddress(text) },
  );
}

function letterOf(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : letterOf(Math.floor(column / 26) - 1) + letter;
}
