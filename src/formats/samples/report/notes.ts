import { InputError } from '../../../engine/errors.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import type { Answer, Question, ReadOptions, RowProblem } from './sample-file.js';

const MAX_PROBLEMS_LISTED = 1_000;
const PLURALS = { row: 'rows', line: 'lines', entry: 'entries' };
const MAX_ROWS_NAMED = 5;
const ROWS_BETWEEN_REPORTS = 10_000;

/** Spoils one row. It is no `Error`, whose stack trace would make a million bad rows slow. */
export class BadRow {
  constructor(
    readonly reason: string,
    readonly fix?: RowProblem['fix'],
  ) {}
}

export type Offered = [label: string, options: Answer];
type About = Partial<Pick<Question, 'columns' | 'rows'>>;

const MAX_CHOICES = 8;

/** The problems, questions and warnings of one reading, each with the rows that it is about. */
export class Notes {
  /** What this format counts in. */
  unit: keyof typeof PLURALS = 'row';
  readonly problems: RowProblem[] = [];
  problemCount = 0;
  readonly questions: Question[] = [];
  /** The row that is being read. */
  row = 0;
  private readonly general = new Set<string>();
  private readonly tallies = new Map<string, { count: number; rows: number[] }>();

  constructor(private readonly options: Pick<ReadOptions, 'name' | 'onProgress'>) {}

  /** Runs `read` for one row, and records the row as a problem if it turns out bad. */
  onRow(row: number, read: () => void): void {
    this.row = row;
    if (row % ROWS_BETWEEN_REPORTS === 0) this.options.onProgress?.(row);
    try {
      read();
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      if (++this.problemCount > FILE_LIMITS.badRows) {
        const [first] = this.problems;
        const reason = `${first.reason}\n  and over ${FILE_LIMITS.badRows} more, too many to leave out`;
        throw new InputError(`${this.options.name} ${this.unit} ${first.row}`, reason);
      }
      if (this.problemCount > MAX_PROBLEMS_LISTED) return;
      this.problems.push({ row, reason: error.reason, ...(error.fix && { fix: error.fix }) });
    }
  }

  warn(warning: string): void {
    this.general.add(warning);
  }

  /** Records a guess. The first choice is the one that was taken. */
  ask(text: string, { columns = [], rows = [] }: About, ...offered: Offered[]): void {
    const choices = offered
      .slice(0, MAX_CHOICES)
      .map(([label, options], at) => ({ label, options, assumed: at === 0 }));
    this.questions.push({ text, columns, rows, choices });
  }

  /** The error for a doubt that is too great to guess. It is then the only question. */
  refusal(place: string, reason: string, about: About, ...offered: Offered[]): InputError {
    this.questions.length = 0;
    if (offered.length > 0) this.ask(`The table ${reason}.`, about, ...offered);
    for (const { choices } of this.questions) choices[0].assumed = false;
    return new InputError(place, reason);
  }

  /** Counts something done at the current row, for one warning about all such rows. */
  tally(what: string): void {
    let tally = this.tallies.get(what);
    if (!tally) this.tallies.set(what, (tally = { count: 0, rows: [] }));
    tally.count++;
    if (tally.rows.length <= MAX_ROWS_NAMED && tally.rows.at(-1) !== this.row) {
      tally.rows.push(this.row);
    }
  }

  warnings(): string[] {
    const tallied = [...this.tallies].map(([what, { count, rows }]) => {
      const more = rows.length > MAX_ROWS_NAMED ? ', ...' : '';
      const unit = rows.length > 1 ? PLURALS[this.unit] : this.unit;
      return `${what}: ${count} (${unit} ${rows.slice(0, MAX_ROWS_NAMED).join(', ')}${more}).`;
    });
    return [...this.general, ...tallied, ...this.questions.map(({ text }) => text)];
  }
}
