import { InputError } from '../../engine/errors.js';
import { quoted, quotedList, tidy } from '../reading/cells.js';
import { decodeText, lineAt } from '../reading/text.js';
import { csvTable } from '../reading/csv.js';
import { isZip } from '../xlsx/archive.js';
import { readSheets } from '../xlsx/workbook.js';
import { filled, hasAddress, headerIndex, type Row } from './columns.js';
import { checkPeopleFileSize } from './limits.js';
import { hasBrackets } from './mailbox.js';
import { readPasted } from './pasted.js';
import { type PeopleList, Roster } from './roster.js';
import { gatherRows, readRows } from './table.js';
import { isVcard, readVcards } from './vcard.js';

const OTHER_TEXT = /^(\{|\[\s*[{["]|<[?!]|<(html|table)\b)/i;

/**
 * Reads names and addresses from a table, a workbook, contact cards or pasted text. A bad row is
 * one of the list's problems. Only a file that cannot be read at all is an `InputError`.
 */
export function readPeople(bytes: Uint8Array, fileName: string): PeopleList {
  checkPeopleFileSize(bytes, fileName);
  const roster = new Roster(fileName);
  if (isZip(bytes)) readWorkbook(bytes, roster);
  else readText(bytes, roster);
  return roster.finish();
}

/** Reads the first sheet that has an address, or else titles, or else anything. */
function readWorkbook(bytes: Uint8Array, roster: Roster): void {
  const sheets = readSheets(bytes, roster.fileName);
  let best = { name: '', rows: [] as Row[], rank: -1 };
  for (const sheet of sheets) {
    const rows = gatherRows(sheet, roster.fileName);
    const rank = 2 * Number(rows.some(hasAddress)) + Number(headerIndex(rows) >= 0);
    if (rank > best.rank) best = { name: sheet.name, rows, rank };
    if (rank === 3 || (rank === 2 && rows.filter(hasAddress).length > 1)) break;
  }
  if (sheets.length > 1) {
    const names = quotedList(sheets.map(({ name }) => name));
    roster.warn(`Read the sheet ${quoted(best.name)}, of ${names}.`);
  }
  const { rows } = best;
  if (headerIndex(rows) >= 0 || rows.some((row) => filled(row) > 1)) return readRows(rows, roster);
  const lines = rows.map(({ number, cells }) => ({ place: `row ${number}`, text: cells.join('') }));
  readPasted(lines, roster);
}

function readText(bytes: Uint8Array, roster: Roster): void {
  const { fileName } = roster;
  const { text, guess } = decodeText(bytes, fileName);
  if (text.includes('\0')) {
    const place = `${fileName} line ${lineAt(text, text.indexOf('\0'))}`;
    throw new InputError(place, 'has a NUL byte, so the file is damaged or is not text');
  }
  if (OTHER_TEXT.test(text.trimStart())) {
    throw new InputError(fileName, 'is not a list of people; use CSV, xlsx, vCard or plain text');
  }
  if (guess) roster.warn(guess.warning.replace(' or give its encoding', ''));
  if (isVcard(text)) return readVcards(text, roster);

  const isDeclaration = (line = ''): boolean => /^"?sep=/i.test(line);
  const table = csvTable(text, fileName);
  const gathered: Row[] = [];
  let fault: InputError | undefined;
  try {
    gatherRows(table, fileName, gathered);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Pasted text need not be sound CSV.
    fault = error;
  }
  const rows = gathered.filter(({ cells }) => !isDeclaration(cells[0]));
  const header = rows[headerIndex(rows)] as Row | undefined;
  if (header ? filled(header) > 1 : !fault && isTable(rows, table.delimiter)) {
    if (fault) throw fault;
    return readRows(rows, roster, table.delimiter);
  }
  if (header && header !== rows[0]) {
    roster.warn(`Line ${header.number} has the title. What is above it was left out.`);
  }
  const lines = text.split('\n').flatMap((line, at) => {
    const isRead = at >= (header?.number ?? 0) && tidy(line) !== '' && !isDeclaration(line);
    return isRead ? [{ place: `line ${at + 1}`, text: line }] : [];
  });
  readPasted(lines, roster);
}

/** With no header, a table shows itself by rows that are alike, and are not lists of addresses. */
function isTable(rows: readonly Row[], delimiter?: string): boolean {
  const addressesIn = ({ cells }: Row): number => cells.filter((cell) => cell.includes('@')).length;
  if (rows.some(({ cells }) => cells.some(hasBrackets))) return false;
  if (rows.length < 2 && delimiter !== '\t') return false;
  // Two names with a comma between them are more often "Lovelace, Ada".
  const least = delimiter === ',' && !rows.some(hasAddress) ? 3 : 2;
  const shapes = rows
    .filter((row) => filled(row) >= least && addressesIn(row) <= 1)
    .map(({ cells }) => cells.findIndex((cell) => cell.includes('@')));
  const counts = new Map<number, number>();
  for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return Math.max(0, ...counts.values()) * 2 > rows.length;
}
