import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS, megabytes } from '../reading/limits.js';

/** A file inside a workbook, in the pieces that it was unpacked in. */
export type Part = Uint8Array[];

/** Small enough that one piece cannot unpack to much: deflate gains about 1,000 times at most. */
const PIECE_BYTES = 16 * 1024;

export const isZip = (bytes: Uint8Array): boolean =>
  [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);

export const damaged = (name: string, cause: string): InputError =>
  new InputError(name, `is a damaged xlsx workbook (${cause.slice(0, 100)})`);

/** A workbook's XML parts by path. It counts what comes out, since the stated sizes may be false. */
export function unpack(bytes: Uint8Array, name: string): Map<string, Part> {
  const parts = new Map<string, Part>();
  let partCount = 0;
  let size = 0;
  const unzip = new Unzip((file) => {
    partCount++;
    if (!/^xl\/.*\.xml(\.rels)?$/.test(file.name)) return;
    const pieces: Part = [];
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
      if (isLast) parts.set(file.name, pieces);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    try {
      unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    } catch (error) {
      throw damaged(name, (error as Error).message);
    }
    if (size > FILE_LIMITS.xlsxBytes || partCount > FILE_LIMITS.xlsxParts) {
      const limit = `${megabytes(FILE_LIMITS.xlsxBytes)} or ${FILE_LIMITS.xlsxParts} parts`;
      throw new InputError(name, `unpacks to more than ${limit}; save it as CSV`);
    }
  }
  return parts;
}
