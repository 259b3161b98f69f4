import { InputError } from '../../engine/errors.js';
import { Problem } from '../errors/problem.js';

export const MAX_JSON_DEPTH = 32;
/** A million bids need about half. Parsed, a few bytes of text can take sixty of memory. */
export const MAX_JSON_VALUES = 15_000_000;

const [COMMA, QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from(',"\\[]{}');

export function parseJsonBody(bytes: Buffer): unknown {
  checkStorable(bytes);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError('body', `is not valid JSON in UTF-8 (${(error as Error).message})`);
  }
}

/** Deep nesting would overflow the stack of whatever walks it, and Postgres stores no NUL. */
function checkStorable(bytes: Buffer): void {
  let depth = 0;
  let values = 1;
  let inString = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH) {
      if (bytes.toString('latin1', ++at, at + 5) === 'u0000') {
        throw new InputError(`body, byte ${at}`, 'text may not hold the NUL character');
      }
    } else if (byte === QUOTE) inString = !inString;
    else if (inString) continue;
    else if (byte === COMMA) values++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      values++;
      if (++depth <= MAX_JSON_DEPTH) continue;
      throw new InputError(`body, byte ${at + 1}`, `is nested more than ${MAX_JSON_DEPTH} deep`);
    }
  }
  if (values > MAX_JSON_VALUES) {
    const most = MAX_JSON_VALUES.toLocaleString('en');
    throw new Problem('too_large', `A JSON body may have at most ${most} values.`);
  }
}
