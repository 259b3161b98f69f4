import { InputError } from '../../engine/errors.js';
import { parseJson } from '../document.js';
import { checkFileSize, decodeText } from '../text.js';
import { isCats, readCats } from './cats.js';
import { fold, quoted, quotedList } from './cells.js';
import { Collector } from './collector.js';
import { csvTable } from './csv.js';
import { readJson } from './json.js';
import { type ReadOptions, type SampleFile, SampleFileError } from './sample-file.js';
import { readTable } from './table.js';
import { isZip, readSheets } from './xlsx.js';

const PROBLEMS_IN_MESSAGE = 10;

/**
 * Reads a sample file in any format and layout. Throws a `SampleFileError` if any row is bad,
 * unless `skipBadRows` is set.
 */
export async function readSamples(bytes: Uint8Array, options: ReadOptions): Promise<SampleFile> {
  const collector = new Collector(options);
  try {
    checkFileSize(bytes.length, options.name);
    if (isZip(bytes)) await readWorkbook(bytes, collector);
    else readText(bytes, collector);
    return conclude(collector);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new SampleFileError(error.place, error.reason, collector.findings());
  }
}

/** Fits stored samples to a market's items and decimals, by the same rules as a file. */
export function fitSamples(samples: unknown, options: ReadOptions): SampleFile {
  const collector = new Collector(options);
  readJson(samples, collector);
  return conclude(collector);
}

async function readWorkbook(bytes: Uint8Array, collector: Collector): Promise<void> {
  const { name, sheet: wanted } = collector.options;
  const sheets = await readSheets(bytes, name);
  const names = (collector.found.sheets = sheets.map((sheet) => sheet.name));
  if (sheets.length === 0) throw new InputError(name, 'is empty');
  const sheet = wanted ? sheets.find((one) => fold(one.name) === fold(wanted)) : sheets[0];
  if (!sheet) throw new InputError(name, `has no sheet ${quoted(wanted)}; it has ${quotedList(names)}`);
  const others = wanted || sheets.length === 1 ? '' : quotedList(names.slice(1));
  if (others) collector.notes.warn(`Read the sheet ${quoted(sheet.name)}, not ${others}.`);
  try {
    readTable(sheet, collector);
  } catch (error) {
    if (!others || !(error instanceof InputError)) throw error;
    throw new InputError(error.place, `${error.reason}. Or choose another sheet: ${others}`);
  }
}

function readText(bytes: Uint8Array, collector: Collector): void {
  const { name, encoding, where = {}, segmentColumn } = collector.options;
  const { text, guess } = decodeText(bytes, name, encoding);
  if (guess) {
    collector.found.guessedEncoding = guess.encoding;
    collector.notes.warn(guess.warning);
  }
  const isJson = /\.json$/i.test(name) || /^\s*(\[\s*[[\]{]|\{\s*")/.test(text);
  if (!isJson && !isCats(text)) return readTable(csvTable(text, name), collector);
  if (segmentColumn || Object.keys(where).length > 0) {
    throw new InputError(name, 'is not a table, so it has no column to filter or split by');
  }
  if (isJson) readJson(parseJson(text, name), collector);
  else readCats(text, collector);
}

function conclude(collector: Collector): SampleFile {
  const { options, notes } = collector;
  const { problems, problemCount, unit } = notes;
  if (problemCount > 0) {
    const [first, ...others] = problems.slice(0, PROBLEMS_IN_MESSAGE);
    const lines = others.map(({ row, reason }) => `\n  ${unit} ${row}: ${reason}`);
    if (problemCount > PROBLEMS_IN_MESSAGE) lines.push(`\n  and ${problemCount - PROBLEMS_IN_MESSAGE} more`);
    if (!options.skipBadRows || collector.drafts.length === 0) {
      throw new InputError(`${options.name} ${unit} ${first.row}`, first.reason + lines.join(''));
    }
    notes.warn(`Left out as unreadable: ${problemCount} (the first is ${unit} ${first.row}: ${first.reason}).`);
  }
  if (collector.drafts.length === 0) {
    const filters = Object.entries(options.where ?? {}).map(([name, value]) => `${quoted(name)} is ${quoted(value)}`);
    throw new InputError(options.name, `has no samples${filters.length > 0 ? ` where ${filters.join(' and ')}` : ''}`);
  }
  return { ...collector.finish(), ...collector.findings(), warnings: notes.warnings() };
}
