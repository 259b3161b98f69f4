import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS, megabytes } from '../reading/limits.js';
import type { Cell, ScanRows } from '../reading/cells.js';
import { damaged, type Part } from './archive.js';
import { walkXml } from './xml.js';

/** What the sheets of a workbook share. */
export interface Workbook {
  fileName: string;
  strings: readonly string[];
  /** The styles that show a number as something other than an amount. */
  styles: ReadonlyMap<string, 'date' | 'percent'>;
}

interface StoredCell {
  type?: string;
  style?: string;
  value: string;
  formula?: string;
  isInline?: boolean;
}

const DAY_MS = 86_400_000;
const DAY_ZERO_MS = Date.UTC(1899, 11, 30);

/** Visits the rows that hold anything, under the numbers that the spreadsheet shows. */
export function scanSheet(part: Part, workbook: Workbook): ScanRows {
  const { fileName } = workbook;
  return (visit) => {
    let [row, column, textLength] = [0, 0, 0];
    let cells: Cell[] = [];
    let stored: StoredCell = { value: '' };
    const endCell = (): void => {
      const cell = cellOf(stored, workbook);
      if (cell === '') return;
      if (!(column >= 1 && column <= FILE_LIMITS.columns && Number.isInteger(row) && row >= 1)) {
        throw damaged(fileName, 'a cell lies outside its sheet');
      }
      // One long text can stand in any number of cells.
      textLength += typeof cell === 'string' ? cell.length : 0;
      if (textLength > FILE_LIMITS.xlsxBytes) {
        throw new InputError(fileName, `holds over ${megabytes(FILE_LIMITS.xlsxBytes)} of text`);
      }
      while (cells.length < column) cells.push('');
      cells[column - 1] = cell;
    };

    walkXml(part, fileName, {
      open(tag, attribute) {
        if (tag === 'row') [row, column, cells] = [Number(attribute('r') ?? row + 1), 0, []];
        // Some programs write an inline text's value as well, before or after it.
        if (tag === 'is') stored = { ...stored, value: '', isInline: true };
        if (tag !== 'c') return;
        column = columnOf(attribute('r')) ?? column + 1;
        stored = { type: attribute('t'), style: attribute('s'), value: '' };
      },
      close(tag, text) {
        if (tag === 't' || (tag === 'v' && !stored.isInline)) stored.value += text;
        else if (tag === 'f') stored.formula = text;
        else if (tag === 'c') endCell();
        return tag === 'row' && cells.length > 0 ? visit(cells, row) : true;
      },
    });
  };
}

/** "AB12" is in column 28. */
export function columnOf(address: string | undefined): number | undefined {
  if (!address) return undefined;
  let column = 0;
  for (let at = 0; address[at] >= 'A'; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column;
}

/** Errors, dates, percentages and formulas with no stored result stay text, so none is taken for an amount. */
function cellOf({ type = 'n', style = '', value, formula }: StoredCell, workbook: Workbook): Cell {
  if (value === '') return formula !== undefined && type === 'n' ? `=${formula}` : '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'n' && Number.isFinite(Number(value))) {
    const shown = workbook.styles.get(style);
    if (!shown) return Number(value);
    if (shown === 'percent') return `${Number((100 * Number(value)).toPrecision(12))}%`;
    return (new Date(DAY_ZERO_MS + Number(value) * DAY_MS).toJSON() ?? 'a date').slice(0, 10);
  }
  const text = type === 's' ? workbook.strings[Number(value)] : value;
  if (text === undefined) throw damaged(workbook.fileName, "a cell's text is missing");
  // Excel writes a control character as its code.
  return text.replace(/_x00[01][\dA-F]_/g, ' ');
}
