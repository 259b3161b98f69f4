/** The flags that say how a sample file is read, and the way from flags to options and back. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../engine/errors.js';
import { COLUMN_ROLES, FILE_CHOICES } from '../engine/market/file-options.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../engine/market/limits.js';
import { MAX_DECIMALS } from '../engine/market/money.js';
import { FILE_LIMITS } from '../formats/reading/limits.js';
import type { Wording } from '../formats/samples/report/advice.js';
import type { Answer, ReadOptions } from '../formats/samples/report/sample-file.js';
import { dashed, pairs, repeated, wholeNumber } from './flags.js';

type Options = Omit<ReadOptions, 'name'>;

export interface ReadingFlags extends Omit<
  Options,
  'columns' | 'where' | 'ignoreColumns' | 'itemColumns'
> {
  column?: [string, string][];
  where?: [string, string][];
  ignoreColumn?: string[];
  itemColumn?: string[];
}

export function addReadingFlags(command: Command): Command {
  command
    .option(
      '--column <role=name>',
      `name the column of ${COLUMN_ROLES.join(', ')} (repeatable)`,
      pairs,
    )
    .addOption(
      new Option('--as <kind>', 'read each column as an item').choices(['additive', 'unitDemand']),
    )
    .option('--ignore-column <name>', 'a column that is not an item (repeatable)', repeated)
    .option('--item-column <name>', 'a column that is an item (repeatable)', repeated)
    .option('--ignore-rows <n,...>', 'rows to leave out', rowNumbers)
    .option('--keep-rows <n,...>', 'rows that only look like totals', rowNumbers)
    .option('--where <column=value>', 'keep only the rows that match (repeatable)', pairs)
    .option('--segment-column <name>', 'split the samples by this column')
    .option('--sheet <name>', "a workbook's sheet (default: the first with samples)")
    .option('--encoding <name>', 'such as windows-1250, where it is guessed wrongly')
    .addOption(
      new Option('--decimal-mark <mark>', 'settles amounts such as 1,200').choices([
        'point',
        'comma',
      ]),
    )
    .option(
      '--decimals <n>',
      'refuse amounts with more digits (default: keep all)',
      wholeNumber(0, MAX_DECIMALS),
    )
    .option('--round', 'round amounts to --decimals, or to 2')
    .option('--skip-bad-rows', 'leave out the rows that cannot be read')
    .option(
      '--visitors <n>',
      'for a price list: how many people looked',
      wholeNumber(1, MARKET_LIMITS.bidders),
    )
    .option(
      '--spread <sigma>',
      'for a price list: how widely values vary (default: 0.5)',
      spreadFlag,
    );
  for (const [key, { values, about }] of Object.entries(FILE_CHOICES)) {
    const help = about[0].toLowerCase() + about.slice(1);
    command.addOption(new Option(`--${dashed(key)} <choice>`, help).choices(values));
  }
  return command;
}

function spreadFlag(text: string): number {
  const { leastSpread, spread } = LAST_SALE_LIMITS;
  if (Number(text) >= leastSpread && Number(text) <= spread) return Number(text);
  throw new InvalidArgumentError(`Expected a number from ${leastSpread} to ${spread}.`);
}

function rowNumbers(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...text.split(',').map(wholeNumber(1, FILE_LIMITS.rows))];
}

export function optionsOf(flags: ReadingFlags): Options {
  const { column = [], where = [], ignoreColumn, itemColumn, ...options } = flags;
  const unknown = column.find(([role]) => !COLUMN_ROLES.some((known) => known === role));
  if (unknown)
    throw new InputError(`--column ${unknown[0]}`, `the roles are ${COLUMN_ROLES.join(', ')}`);
  return {
    ...options,
    columns: Object.fromEntries(column),
    where: Object.fromEntries(where),
    ignoreColumns: ignoreColumn,
    itemColumns: itemColumn,
    decimals: options.decimals ?? (options.round ? 2 : undefined),
  };
}

/** A file's own text goes into these flags, so it is quoted for pasting into a shell. */
const forShell = (word: string): string =>
  /^[\p{L}\d_=,.-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

function flagsFor({
  columns = {},
  where = {},
  ignoreColumns = [],
  itemColumns = [],
  ...others
}: Answer): string {
  const flags = [
    ...Object.entries(columns).map((pair) => ['column', pair.join('=')]),
    ...Object.entries(where).map((pair) => ['where', pair.join('=')]),
    ...ignoreColumns.map((name) => ['ignore-column', name]),
    ...itemColumns.map((name) => ['item-column', name]),
    ...Object.entries(others).map(([key, value]) => [dashed(key), String(value)]),
  ];
  return flags.map(([flag, value]) => `--${flag} ${forShell(value)}`).join(' ');
}

export const WORDING: Wording = {
  remedies: {
    decimalMark: 'Say which is meant with --decimal-mark point or --decimal-mark comma.',
    round: 'Add --round to round such amounts.',
    skipBadRows: 'Mend the file, or add --skip-bad-rows to leave out what is unreadable.',
  },
  spell: flagsFor,
};
