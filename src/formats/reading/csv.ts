import Papa from 'papaparse';
import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS } from './limits.js';
import type { ScanRows, Table } from './cells.js';

/** In order of preference: a comma may also be a decimal mark, or part of a title. */
const DELIMITERS = ['\t', ';', ',', '|'];
const ROWS_JUDGED = 50;

/** A text table, parsed a chunk at a time on each scan so that its rows are never all in memory. */
export function csvTable(original: string, name: string): Table {
  const declared = /^"?sep=([\t;,|])"?\n/i.exec(original)?.[1];
  const delimiter = declared ?? likeliestDelimiter(original);
  // A quote opens a cell only right after the delimiter, but people type a space there.
  const text = original.replace(new RegExp(`([${delimiter}]) +"`, 'g'), '$1"');

  const scan: ScanRows = (visit) => {
    let rowsBefore = 0;
    const refuse = (index: number, reason: string): never => {
      throw new InputError(`${name} row ${rowsBefore + index + 1}`, reason);
    };
    // The typings give chunks to files alone, but the parser also takes a string in chunks.
    const config: Papa.ParseConfig<string[]> &
      Pick<Papa.ParseLocalConfig<string[]>, 'chunk' | 'chunkSize'> = {
      delimiter,
      newline: '\n',
      chunkSize: FILE_LIMITS.rowBytes,
      chunk({ data, errors, meta }, parser) {
        // Only a chunk's first row can have begun in the chunk before, and so be longer than one.
        if (data.length === 0 ? meta.cursor < text.length : isTooLong(data[0])) {
          refuse(0, `is over ${FILE_LIMITS.rowBytes} characters long; is a quote left open?`);
        }
        const brokenRow = errors.find(({ type }) => type === 'Quotes')?.row;
        for (const [index, cells] of data.entries()) {
          if (index === brokenRow) refuse(index, 'has a quote that is misplaced or never closed');
          if (visit(cells, rowsBefore + index + 1) === false) return parser.abort();
        }
        rowsBefore += data.length;
      },
    };
    Papa.parse<string[]>(text, config);
  };
  return { scan, delimiter };
}

const isTooLong = (cells: string[]): boolean =>
  cells.reduce((sum, { length }) => sum + length + 1, -1) > FILE_LIMITS.rowBytes;

/** The delimiter that splits the most rows, and splits them most evenly. */
function likeliestDelimiter(text: string): string {
  const top = text.slice(0, FILE_LIMITS.rowBytes);
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(top, { delimiter, newline: '\n', preview: ROWS_JUDGED });
    const widths = data.map(({ length }) => length).filter((width) => width > 1);
    const alike = widths.map((width) => widths.filter((other) => other === width).length);
    return widths.length + Math.max(0, ...alike);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
