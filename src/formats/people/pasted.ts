import { quoted, tidy } from '../reading/cells.js';
import { MAILBOX_LENGTH, readMailbox } from './mailbox.js';
import type { Entry, Roster } from './roster.js';

/** What stands between two separators. */
interface Piece extends Entry {
  followsComma: boolean;
}

const LEAD = /^([-*•·]|\d{1,5}[.)]|(to|cc|bcc|from):) /i;
const TOKEN = /"[^"]{0,500}"|“[^“”]{0,500}”|<[^<>]{0,500}>|\([^()]{0,500}\)|[^"“<(,;\t]+|./g;
const SUFFIX = /^(inc|ltd|llc|llp|plc|gmbh|ag|co|corp|s\.?a|jr|sr|ii|iii|ph\.?d|m\.?d|esq)\.?$/i;
const UNCLEAR =
  'does not show which name goes with which address; write one person a line, as Name <address>';

/** Text that was typed or pasted: a person a line, or several with commas or semicolons. */
export function readPasted(
  lines: readonly { place: string; text: string }[],
  roster: Roster,
): void {
  for (const { place, text } of lines) {
    const pieces = piecesOf(text);
    const warn = (warning: string): void => roster.warn(`At ${place}, ${warning}`);
    const entries = pieces.some(({ email }) => email)
      ? withAddresses(pieces, warn)
      : namesAlone(pieces, lines.length === 1, warn);
    if (!entries) roster.refuse(place, `${quoted(text)} ${UNCLEAR}`);
    for (const entry of entries ?? []) roster.add(entry, place);
  }
}

function piecesOf(line: string): Piece[] {
  const pieces: Piece[] = [];
  let [text, followsComma] = ['', false];
  const end = (): void => {
    for (const part of splitAtAddresses(tidy(text))) {
      const last = pieces.at(-1);
      const { name, email } = readMailbox(part);
      if (last && !last.email && followsComma && SUFFIX.test(name)) {
        Object.assign(last, { name: `${last.name}, ${name}`, email });
      } else pieces.push({ name, email, followsComma });
    }
    text = '';
  };
  for (const [token] of line.trimStart().replace(LEAD, '').matchAll(TOKEN)) {
    if (/^[,;\t]$/.test(token)) {
      end();
      followsComma = token === ',';
    } else text += token;
  }
  end();
  return pieces;
}

/** Spaces alone may part addresses, and so may the bracket that ends one. */
function splitAtAddresses(text: string): string[] {
  if (text === '') return [];
  const words = text.split(' ');
  if (!text.includes('<') && words.every((word) => word.includes('@'))) return words;
  return text.split(/(?<=>)(?<=<[^<>]{0,250}[@.][^<>]{0,250}>) ?(?=[^<>]{0,500}<)/);
}

function withAddresses(pieces: Piece[], warn: (warning: string) => void): Entry[] | undefined {
  if (pieces.every(({ email }) => email)) return pieces;
  if (pieces.some(({ name, email }) => email && !name)) return paired(pieces);

  const entries: Entry[] = [];
  for (const piece of pieces) {
    const last = entries.at(-1);
    if (last && !last.email && piece.email && piece.followsComma && isOneName(last, piece)) {
      const name = `${last.name}, ${piece.name}`;
      entries[entries.length - 1] = { name, email: piece.email };
      if (pieces.length > 2) warn(`${quoted(name)} was read as one name.`);
    } else entries.push(piece);
  }
  return entries;
}

/** Names and addresses by turns, or the two halves of a name and its address. */
function paired(pieces: Piece[]): Entry[] | undefined {
  if (pieces.some(({ name, email }) => name && email)) return pieces;
  const names = pieces.filter(({ email }) => !email);
  const addresses = pieces.filter(({ email }) => email);
  if (addresses.length === 1 && names.length === 2 && names.every(isOneWord)) {
    return [{ name: `${names[0].name} ${names[1].name}`, email: addresses[0].email }];
  }
  const takeTurns = pieces.every(({ email }, at) => at === 0 || !email !== !pieces[at - 1].email);
  if (!takeTurns || names.length !== addresses.length) return undefined;
  return names.map(({ name }, at) => ({ name, email: addresses[at].email }));
}

/** Among other lines, one comma is that of "Lovelace, Ada". */
function namesAlone(pieces: Piece[], isOnlyLine: boolean, warn: (text: string) => void): Entry[] {
  if (pieces.length < 2) return pieces;
  const hasSemicolons = pieces.slice(1).some(({ followsComma }) => !followsComma);
  if (!hasSemicolons && (isOnlyLine || pieces.length > 2 || !isOneName(pieces[0], pieces[1]))) {
    warn(
      `commas were taken to part ${pieces.length} people. Put quotes around a name with a comma.`,
    );
    return pieces;
  }
  const entries: Entry[] = [];
  for (const { name, followsComma } of pieces) {
    const last = entries.at(-1);
    if (last && followsComma && last.name.length < MAILBOX_LENGTH) last.name += `, ${name}`;
    else entries.push({ name, email: '' });
  }
  return entries;
}

const isOneWord = ({ name }: Entry): boolean => !name.includes(' ');
const isOneName = (last: Entry, first: Entry): boolean => isOneWord(last) || isOneWord(first);
