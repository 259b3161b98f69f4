import { InputError } from '../../../engine/errors.js';
import { Problem } from '../errors/problem.js';

export const MAX_JSON_DEPTH = 32;
/** A million bids need about half. Parsed, a few bytes of text can take sixty of memory. */
export const MAX_JSON_VALUES = 15_000_000;

const [COMMA, QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, LETTER_U] =
  Buffer.from(',"\\[]{}u');

export function parseJsonBody(bytes: Buffer): unknown {
  checkStorable(bytes);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError('body', `is not valid JSON in UTF-8 (${(error as Error).message})`);
  }
}

/** Deep nesting would overflow the stack of whatever walks it, and Postgres does not store all text. */
function checkStorable(bytes: Buffer): void {
  let depth = 0;
  let values = 1;
  let inString = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH) {
      if (bytes[++at] === LETTER_U)
        at += checkEscape(bytes.toString('latin1', at + 1, at + 11), at);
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

/** Given what follows a `\u`, says how many characters of it are checked. */
function checkEscape(text: string, byte: number): number {
  if (!/^(0000|d[89a-f])/i.test(text)) return 0;
  if (/^d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}/i.test(text)) return 10;
  const what = text[0] === '0' ? 'the NUL character' : 'half a surrogate pair';
  throw new InputError(`body, byte ${byte}`, `text may not hold ${what}`);
}
