import type { Request } from 'express';
import { Problem } from '../errors/problem.js';

/** Over all the requests that a server is working on. */
export const MAX_HELD_BODY_BYTES = 512 * 1024 * 1024;

/** Reads bodies into memory, and stops at the first byte past a limit. */
export class BodyReader {
  private heldBytes = 0;

  async read(request: Request, limit: number): Promise<Buffer> {
    if (Number(request.get('Content-Length')) > limit) throw tooLarge(limit);
    if ((request.get('Content-Encoding') ?? 'identity') !== 'identity') {
      throw new Problem('unsupported_media_type', 'Send the body without compression.');
    }
    if (request.destroyed) throw cutShort();
    const chunks: Buffer[] = [];
    let size = 0;
    const isOver = new Promise((resolve) => request.res?.once('close', resolve));
    try {
      for await (const chunk of request.iterator({ destroyOnReturn: false })) {
        chunks.push(chunk);
        size += chunk.length;
        this.heldBytes += chunk.length;
        if (size > limit) throw tooLarge(limit);
        if (this.heldBytes > MAX_HELD_BODY_BYTES) {
          throw new Problem('unavailable', 'The server is busy with uploads. Try again shortly.');
        }
      }
      return Buffer.concat(chunks);
    } catch (error) {
      // The rest is dropped as it comes: a client that is cut off may never read the refusal.
      request.resume();
      throw error instanceof Problem ? error : cutShort();
    } finally {
      void isOver.then(() => (this.heldBytes -= size));
    }
  }
}

const cutShort = () => new Problem('invalid_input', 'The body was cut short.');

function tooLarge(limit: number): Problem {
  const size = limit < 2 ** 20 ? `${limit / 2 ** 10} kB` : `${limit / 2 ** 20} MB`;
  return new Problem('too_large', `The body may have at most ${size}.`);
}
