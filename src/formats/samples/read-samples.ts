import { InputError } from '../../engine/errors.js';
import { isAirlineNetwork, networkRefusal } from '../airline/recognise.js';
import { parseJson } from '../reading/document.js';
import { decodeText } from '../reading/text.js';
import { isCats, readCats } from './cats.js';
import { fold, quoted, quotedList } from '../reading/cells.js';
import { Collector } from './values/collector.js';
import { csvTable } from '../reading/csv.js';
import { readJson } from './json.js';
import { priceListSamples } from './prices/price-list-samples.js';
import { type ReadOptions, type SampleFile, SampleFileError } from './report/sample-file.js';
import { readTable } from './table.js';
import { isZip } from '../xlsx/archive.js';
import { readSheets } from '../xlsx/workbook.js';

const PROBLEMS_IN_MESSAGE = 10;
/** pretix's workbook has its orders' totals first, and what was ordered on this sheet. */
const ORDER_LINES = /^(order positions|bestellpositionen)$/i;

/**
 * Reads a sample file in any format and layout. Throws a `SampleFileError` if any row is bad,
 * unless `skipBadRows` is set.
 */
export async function readSamples(bytes: Uint8Array, options: ReadOptions): Promise<SampleFile> {
  if (!isZip(bytes)) return collect(options, (collector) => readText(bytes, collector));
  return readWorkbook(bytes, options);
}

function collect(options: ReadOptions, read: (collector: Collector) => void): SampleFile {
  return withFindings(options, (collector) => {
    read(collector);
    return conclude(collector);
  });
}

/** Adds to any refusal how far the reading got. */
function withFindings<T>(options: ReadOptions, read: (collector: Collector) => T): T {
  const collector = new Collector(options);
  try {
    return read(collector);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new SampleFileError(error.place, error.reason, collector.findings());
  }
}

/** Reads the sheet that was asked for, or else the first that is laid out as samples. */
function readWorkbook(bytes: Uint8Array, options: ReadOptions): SampleFile {
  const sheets = withFindings(options, () => readSheets(bytes, options.name));
  const names = sheets.map(({ name }) => name);
  const read = (wanted: string): SampleFile =>
    collect(options, (collector) => {
      collector.found.sheets = names;
      const sheet = sheets.find(({ name }) => fold(name) === fold(wanted));
      if (!sheet)
        throw new InputError(
          options.name,
          `has no sheet ${quoted(wanted)}; it has ${quotedList(names)}`,
        );
      if (!options.sheet && names.length > 1) {
        collector.notes.warn(`Read the sheet ${quoted(wanted)}, of ${quotedList(names)}.`);
      }
      readTable(sheet, collector);
    });

  const refusals: SampleFileError[] = [];
  const likeliest = names.toSorted(
    (a, b) => Number(ORDER_LINES.test(b)) - Number(ORDER_LINES.test(a)),
  );
  for (const name of options.sheet ? [options.sheet] : likeliest) {
    try {
      return read(name);
    } catch (error) {
      if (!(error instanceof SampleFileError)) throw error;
      if (error.findings.layout && error.findings.preview.rows.length > 0) throw error;
      refusals.push(error);
    }
  }
  throw refusals[0];
}

function readText(bytes: Uint8Array, collector: Collector): void {
  const { name, encoding, where = {}, segmentColumn } = collector.options;
  const { text, guess } = decodeText(bytes, name, encoding);
  if (!/\S/.test(text)) throw new InputError(name, 'is empty');
  if (isAirlineNetwork(text)) throw new InputError(name, networkRefusal('samples'));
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
  const isEmpty = collector.drafts.length + collector.lines.length === 0;
  if (problemCount > 0) {
    const [first, ...others] = problems.slice(0, PROBLEMS_IN_MESSAGE);
    const lines = others.map(({ row, reason }) => `\n  ${unit} ${row}: ${reason}`);
    if (problemCount > PROBLEMS_IN_MESSAGE)
      lines.push(`\n  and ${problemCount - PROBLEMS_IN_MESSAGE} more`);
    if (!options.skipBadRows || isEmpty) {
      throw new InputError(`${options.name} ${unit} ${first.row}`, first.reason + lines.join(''));
    }
    notes.warn(
      `Left out as unreadable: ${problemCount} (the first is ${unit} ${first.row}: ${first.reason}).`,
    );
  }
  if (isEmpty) {
    const filters = Object.entries(options.where ?? {}).map(
      ([name, value]) => `${quoted(name)} is ${quoted(value)}`,
    );
    throw new InputError(
      options.name,
      `has no samples${filters.length > 0 ? ` where ${filters.join(' and ')}` : ''}`,
    );
  }
  const isPriceList = collector.lines.length > 0;
  if (!isPriceList && (options.visitors ?? options.spread) !== undefined) {
    notes.warn('This is not a price list, so "visitors" and "spread" have no effect.');
  }
  const samples = isPriceList ? priceListSamples(collector) : collector.finish();
  return { ...samples, ...collector.findings(), warnings: notes.warnings() };
}
