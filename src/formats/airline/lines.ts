import { InputError } from '../../engine/errors.js';
import { parseQuantity } from '../../engine/market/money.js';
import { quoted, tidy } from '../reading/cells.js';
import { FILE_LIMITS } from '../reading/limits.js';

/** A line that is neither blank nor a comment, with single spaces between its words. */
export interface Line {
  text: string;
  /** The file and the line's number, for messages. */
  place: string;
}

/** Hands out the lines of a network file in turn. */
export class Lines {
  private start = 0;
  private row = 0;
  private lastRow = 1;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  /** Undefined at the end of the file. */
  next(): Line | undefined {
    while (this.start < this.text.length) {
      const newline = this.text.indexOf('\n', this.start);
      const end = newline < 0 ? this.text.length : newline;
      const place = `${this.name} line ${++this.row}`;
      if (this.row > FILE_LIMITS.rows || end - this.start > FILE_LIMITS.rowBytes) {
        const limits = `${FILE_LIMITS.rows} lines of ${FILE_LIMITS.rowBytes} characters`;
        throw new InputError(place, `is past the limit of ${limits}`);
      }
      const text = tidy(this.text.slice(this.start, end).split('#', 1)[0]);
      this.start = end + 1;
      if (text === '') continue;
      this.lastRow = this.row;
      return { text, place };
    }
    return undefined;
  }

  /** `what` is the line that is due, such as "leg 3 of 8". */
  expect(what: string): Line {
    const line = this.next();
    if (line) return line;
    throw new InputError(`${this.name} line ${this.lastRow}`, `the file ends before ${what}`);
  }
}

/** The words of a line that must have one for each word of `form`. */
export function wordsOf({ text, place }: Line, what: string, form: string): string[] {
  const words = text.split(' ');
  if (words.length === form.split(' ').length) return words;
  throw new InputError(place, `expected ${what} as "${form}", but found ${quoted(text)}`);
}

export function wholeNumber(word: string, place: string): number {
  const number = parseQuantity(word, place);
  if (Number.isSafeInteger(number)) return number;
  const fault = Number.isInteger(number) ? 'is too large' : 'is not a whole number';
  throw new InputError(place, `${quoted(word)} ${fault}`);
}
