import { type Cell, fold, isBlank, quoted, quotedList, tidy } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { BadRow, type Offered } from '../report/notes.js';
import { MIN_DECIMALS } from '../values/amounts.js';
import type { Collector } from '../values/collector.js';
import { currencyIn, NumberReader } from '../values/numbers.js';

const MOST_CURRENCIES = 20;

/** Reads a table's amounts, and keeps watch on how they are written. */
export class AmountReader {
  readonly numbers: NumberReader;
  private readonly currencies = new Map<string, string>();

  constructor(
    private readonly grid: Grid,
    columns: number[],
    private readonly collector: Collector,
    private readonly currencyColumn?: number,
  ) {
    const inHeaders = columns.flatMap(
      (at) => /[([] ?(\p{Sc}|[A-Z]{3}) ?[)\]]$/u.exec(grid.header[at])?.[1] ?? [],
    );
    const codes = [...new Set(inHeaders.flatMap((sign) => currencyIn([sign], '') ?? []))];
    if (codes.length > 1)
      collector.notes.warn(`Amounts in ${quotedList(codes)} are all read as one currency.`);
    this.numbers = new NumberReader({
      decimalMark: collector.options.decimalMark,
      delimiter: grid.delimiter,
      scan: (visit) => grid.scan((cells) => columns.forEach((at) => visit(cells[at] ?? ''))),
    });
  }

  /** Runs `read` on a cell's number, and names the column if either fails. */
  inColumn(cells: Cell[], at: number, read: (number: number) => number): number {
    try {
      return read(this.numbers.read(cells[at]));
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      throw new BadRow(`under ${quoted(this.grid.header[at])}, ${error.reason}`, error.fix);
    }
  }

  noteCurrency(cells: Cell[]): void {
    const cell = cells[this.currencyColumn ?? -1];
    if (cell === undefined || isBlank(cell) || this.currencies.size >= MOST_CURRENCIES) return;
    this.currencies.set(fold(cell), tidy(cell));
  }

  /** The currencies that the signs and the currency column name. */
  named(): string[] {
    return [...this.currencies.values(), ...this.numbers.signs];
  }

  finish(): void {
    const { notes, options } = this.collector;
    const { signs, guess } = this.numbers;
    if (signs.size > 1)
      notes.warn(`Amounts in ${quotedList([...signs])} are all read as one currency.`);
    if (this.currencies.size > 1) {
      const [name, codes] = [this.grid.header[this.currencyColumn!], [...this.currencies.values()]];
      notes.ask(
        `Amounts in ${quotedList(codes)} (under ${quoted(name)}) are all read as one currency.`,
        { columns: [name] },
        ['Read them as one currency', { ignoreColumns: [name] }],
        ...codes.map((code): Offered => [`Keep only ${quoted(code)}`, { where: { [name]: code } }]),
      );
    }
    const expectsDigits = options.round === true || (options.decimals ?? 0) > MIN_DECIMALS;
    if (guess && !(guess.mark === 'point' && expectsDigits)) {
      const [asPoint, asComma] = [Number(guess.text), Number(guess.text.replace('.', ''))];
      const choices: Offered[] = [
        [`It is ${asPoint}`, { decimalMark: 'point' }],
        [`It is ${asComma}`, { decimalMark: 'comma' }],
      ];
      notes.ask(
        `${quoted(guess.text)} is ambiguous, since its point may group thousands. It is read as ${guess.mark === 'point' ? asPoint : asComma}, and amounts like it in the same way.`,
        {},
        ...(guess.mark === 'point' ? choices : choices.reverse()),
      );
    }
  }
}
