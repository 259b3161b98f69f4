import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

/** Streams a file at the pace of its reader. A failure halfway breaks the connection. */
export async function sendDownload(
  response: Response,
  file: { name: string; type: string; parts: AsyncIterable<string> },
): Promise<void> {
  response.attachment(file.name).type(file.type);
  await pipeline(file.parts, response).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
