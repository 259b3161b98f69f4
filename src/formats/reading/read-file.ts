import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { TextDecoder } from 'node:util';
import { InputError } from '../../engine/errors.js';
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
    throw error instanceof InputError ? error : unreadable(path, error);
  }
}

/** The lines of a file of any length, in UTF-8, or in UTF-16 as PowerShell's `>` saves it. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let line = '';
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(chunk[0] === 0xff && chunk[1] === 0xfe ? 'utf-16le' : 'utf-8');
      const [first, ...rest] = decoder.decode(chunk, { stream: true }).split('\n');
      line += first;
      for (const next of rest) {
        yield line;
        line = next;
      }
    }
  } catch (error) {
    throw unreadable(path, error);
  }
  if (line) yield line;
}

function unreadable(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(path, CAUSES[code] ?? message);
}
