import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS, megabytes } from '../limits.js';
import { checkFileSize } from '../text.js';
import type { Cell, Table } from './cells.js';

export interface Sheet extends Table {
  name: string;
}

/** Small enough that one piece cannot unpack to much: deflate gains about 1,000 times at most. */
const PIECE_BYTES = 16 * 1024;

export const isZip = (bytes: Uint8Array): boolean =>
  [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);

/** The sheets that hold anything. The library trusts a workbook's sizes, so they are checked first. */
export async function readSheets(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  checkFileSize(bytes.length, name);
  try {
    const parts = unpack(bytes, name);
    if (!parts['xl/workbook.xml']) {
      throw new InputError(name, 'is a zip archive but no xlsx workbook; save it as xlsx or CSV');
    }
    let cells = 0;
    for (const [path, part] of Object.entries(parts)) {
      if (!part.includes('sheetData')) continue;
      const xml = part.toString('latin1');
      cells += cellsSpanned(xml, name);
      if (cells > FILE_LIMITS.cells)
        throw new InputError(name, `spans more than ${FILE_LIMITS.cells} cells`);
      // The library reads an error such as #DIV/0! as an empty cell; as text, it gets reported.
      if (xml.includes(' t="e"'))
        parts[path] = Buffer.from(xml.replaceAll(' t="e"', ' t="str"'), 'latin1');
    }
    const sheets = await readWorkbook(new Blob([zipSync(parts, { level: 0 })]));
    const filled = sheets.filter(({ data }) => data.length > 0);
    if (filled.length === 0) throw new InputError(name, 'is empty');
    return filled.map(({ sheet, data }) => ({
      name: sheet,
      scan: (visit) => void data.every((row, index) => visit(row.map(cellOf), index + 1) !== false),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(name, `is a damaged xlsx workbook (${(error as Error).message})`);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  // A date stays text, so that it is never taken for an amount.
  return value instanceof Date ? (value.toJSON() ?? 'a date').slice(0, 10) : String(value ?? '');
}

function unpack(bytes: Uint8Array, name: string): Record<string, Buffer> {
  const parts: Record<string, Buffer> = {};
  let partCount = 0;
  let size = 0;
  const unzip = new Unzip((file) => {
    partCount++;
    if (!/^xl\/.*\.xml(\.rels)?$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
      if (isLast) parts[file.name] = Buffer.concat(pieces.splice(0));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    if (size > FILE_LIMITS.xlsxBytes || partCount > FILE_LIMITS.xlsxParts) {
      const limit = `${megabytes(FILE_LIMITS.xlsxBytes)} or ${FILE_LIMITS.xlsxParts} parts`;
      throw new InputError(name, `unpacks to more than ${limit}; save it as CSV`);
    }
  }
  return parts;
}

/** The area that the library will fill in: one far-off cell is enough to make it vast. */
function cellsSpanned(xml: string, name: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  const addresses = /[\s:]r\s*=\s*["']([A-Z]{0,3})(\d{1,7}["'])?( s="\d+"\/>)?/g;
  for (const [, letters, digits, onlyStyled] of xml.matchAll(addresses)) {
    const row = parseInt(digits);
    if (!(row <= FILE_LIMITS.rows)) throw new InputError(name, 'has a cell outside any worksheet');
    lastRow = Math.max(lastRow, row);
    if (!letters || onlyStyled) continue;
    rows = Math.max(rows, row);
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  return lastRow + rows * columns;
}
