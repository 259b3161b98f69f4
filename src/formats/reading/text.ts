import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS, megabytes } from './limits.js';

export interface DecodedText {
  /** With no byte-order mark, and every line ending in `\n`. */
  text: string;
  /** Set where the bytes do not show their encoding. */
  guess?: { encoding: string; warning: string };
}

const OTHER_FORMATS: [start: string, reason: string][] = [
  ['\xD0\xCF\x11\xE0', 'is an old or password-protected Excel file; save it as plain xlsx or CSV'],
  ['\x1F\x8B', 'is compressed with gzip; unpack it first'],
  ['%PDF', 'is a PDF, not a table or a text file'],
  ['PK\x03\x04', 'is a workbook or a zip archive, not a text file'],
];
const NON_LATIN = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-KR|EUC-JP)$/;
const SURE_PERCENT = 60;
const START_BYTES = 400_000;

/** Where each code page keeps its everyday letters, for samples too short for statistics. */
const USUAL_LETTERS: [encoding: string, word: RegExp][] = [
  ['windows-1251', /^([\xC0-\xDF]?[\xE0-\xFF\xB8]+|[\xC0-\xDF]{1,3})[ -~]*$/],
  ['windows-949', /^([\xB0-\xC8][\xA1-\xFE])+[ -~]*$/],
  ['GB18030', /^([\xB0-\xD7][\xA1-\xFE])+[ -~]*$/],
];

export function checkFileSize(bytes: number, name: string): void {
  if (bytes <= FILE_LIMITS.fileBytes) return;
  const limit = megabytes(FILE_LIMITS.fileBytes);
  throw new InputError(name, `is ${megabytes(bytes)}; the limit for a file is ${limit}`);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The one place where bytes become text: Unicode in any form, or a legacy code page. */
export function decodeText(bytes: Uint8Array, name: string, encoding?: string): DecodedText {
  checkFileSize(bytes.length, name);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString('latin1', 0, 4);
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw new InputError(name, other[1]);
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new InputError(name, `the encoding "${encoding}" is unknown; try utf-8 or windows-1252`);
  }

  const known = markedEncoding(start) ?? encoding ?? (isUtf8(buffer) ? 'utf-8' : undefined);
  const used = known ?? guessEncoding(buffer);
  const text = toText(buffer, used);
  const damage = used === 'utf-8' && isUtf8(buffer) ? -1 : text.indexOf('\uFFFD');
  if (damage >= 0) {
    const reason = `has bytes that are not ${used} text; save the file as UTF-8`;
    throw new InputError(`${name} line ${lineAt(text, damage)}`, reason);
  }
  if (known) return { text };

  const first = text.search(/[^\0-\x7F]/);
  const word = /[^\s,;"]*/.exec(text.slice(first, first + 20))![0];
  const warning =
    `The file is not UTF-8 and was read as ${used} (line ${lineAt(text, first)} has "${word}"). ` +
    'If names look wrong, save it as UTF-8 or give its encoding.';
  return { text, guess: { encoding: used, warning } };
}

/** The start of a file, to tell its format by. Bytes that are not Unicode become spaces. */
export function decodeStart(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.subarray(0, START_BYTES));
  const encoding = markedEncoding(buffer.toString('latin1', 0, 4)) ?? 'utf-8';
  return toText(buffer, encoding).replaceAll('\uFFFD', ' ');
}

function toText(buffer: Buffer, encoding: string): string {
  return withoutFence(iconv.decode(buffer, encoding).replace(/\r\r?\n|\r/g, '\n'));
}

/** Text copied from a chat or a README keeps its code fence. Its lines are emptied, not removed. */
function withoutFence(text: string): string {
  return text.startsWith('```') ? text.replace(/^```\w*$/gm, '') : text;
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (start === '\xFF\xFE\0\0' || start === '\0\0\xFE\xFF') return 'utf-32';
  // With no mark, UTF-16 still shows itself by the zero half of each Latin letter.
  if (/^(\xFF\xFE|[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xFE\xFF|\0[^\0]\0[^\0])/.test(start)) return 'utf-16be';
  return undefined;
}

/** Statistics mislead on a few accents among numbers, so only the words beyond ASCII are judged. */
function guessEncoding(buffer: Buffer): string {
  const first = Math.max(0, buffer.findIndex((byte) => byte > 0x7f) - 20);
  const nearby = buffer.toString('latin1', first, first + 100_000);
  const words = nearby.split(/[\s,;"+]/).filter((word) => /[\x80-\xFF]/.test(word));
  const sample = Buffer.from(words.join(' '), 'latin1');

  // Mostly sound UTF-8 is a damaged UTF-8 file, and any code page would garble it.
  const beyondAscii = sample.toString('utf8').match(/[^\0-\x7F]/gu) ?? [];
  const broken = beyondAscii.filter((letter) => letter === '\uFFFD').length;
  if (broken * 2 <= beyondAscii.length) return 'utf-8';

  const inOtherScript = words.filter(
    (word) => /([\x80-\xFF][@-~]?){3}/.test(word) && !/[a-z]{2}/i.test(word),
  );
  if (inOtherScript.length * 2 <= words.length) {
    // Central European letters show as signs inside words when read as Western ones.
    return /[a-z][\x8F\x9D\x9F\xA5\xB3\xB9\xBF][a-z\xE0-\xFF]|\xA3[a-z\xF3]/i.test(nearby)
      ? 'windows-1250'
      : 'windows-1252';
  }
  const fits = (encoding: string): boolean =>
    NON_LATIN.test(encoding) && !iconv.decode(sample, encoding).includes('\uFFFD');
  const detected = chardet.analyse(sample).find(({ name }) => fits(name));
  if (detected && detected.confidence >= SURE_PERCENT) return detected.name;
  const letters = inOtherScript.map((word) => word.replace(/^[^\x80-\xFF]+/, ''));
  const usual = USUAL_LETTERS.find(([, pattern]) => letters.every((word) => pattern.test(word)));
  return usual?.[0] ?? detected?.name ?? 'windows-1251';
}
