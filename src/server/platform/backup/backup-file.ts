/**
 * A backup is plain SQL that holds rows alone. The migrations that it names rebuild the tables.
 *
 *   -- Sibyl backup, format 1
 *   -- migration NAME CHECKSUM         for each migration applied
 *   COPY table (columns) FROM stdin;   for each table: its rows, then a line with \.
 *   SELECT setval('name', value);      for each sequence in use
 *   -- end SHA256                      of all that stands before this line
 */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { InputError } from '../../../engine/errors.js';

export const FIRST_LINE = '-- Sibyl backup, format 1\n';
export const END_OF_ROWS = '\\.\n';
/** Jobs are listed as if they were a table, so that no backup depends on the queue's own tables. */
export const JOBS_TABLE = 'waiting_jobs';

const NEWLINE = 10;
const endLine = (digest: string): string => `-- end ${digest}\n`;

/** Adds the first line and the last. */
export async function* framed(
  body: AsyncIterable<string | Buffer>,
): AsyncGenerator<string | Buffer> {
  const hash = createHash('sha256').update(FIRST_LINE);
  yield FIRST_LINE;
  for await (const part of body) {
    hash.update(part);
    yield part;
  }
  yield endLine(hash.digest('hex'));
}

/** The lines between the first and the last. Throws at the end if the file is not as written. */
export async function* unframed(path: string): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let previous: string | undefined;
  for await (const line of linesOf(path)) {
    if (previous === undefined && line !== FIRST_LINE) break;
    if (previous !== undefined) hash.update(previous);
    if (previous !== undefined && previous !== FIRST_LINE) yield previous;
    previous = line;
  }
  if (previous === undefined) throw new InputError(path, 'is not a backup made by sibyl backup');
  if (previous !== endLine(hash.digest('hex'))) {
    throw new InputError(path, 'is cut short or damaged: its checksum does not match');
  }
}

/** `readline` would also break at Unicode line separators, which a name may hold. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let parts: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
        yield Buffer.concat([...parts, chunk.subarray(start, end)]).toString();
        parts = [];
      }
      parts.push(chunk.subarray(start));
    }
  } catch (error) {
    throw new InputError(path, `cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}
