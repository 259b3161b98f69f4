import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../engine/errors.js';
import { FILE_LIMITS } from './limits.js';
import { checkFileSize } from './text.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'is a folder, not a file',
  EACCES: 'you have no permission to read it',
};

/** Reads a file that a user named. A pipe has no size to check, so reading stops past the limit. */
export async function readInputFile(path: string): Promise<Buffer> {
  try {
    checkFileSize((await stat(path)).size, path);
    return await buffer(createReadStream(path, { end: FILE_LIMITS.fileBytes }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(path, CAUSES[code] ?? message);
  }
}
