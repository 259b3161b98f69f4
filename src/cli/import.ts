import { Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../engine/errors.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../engine/market/limits.js';
import { MAX_DECIMALS } from '../engine/market/money.js';
import {
  type ReadOptions,
  type Remedy,
  type SampleFile,
  withRemedies,
} from '../formats/samples/report/sample-file.js';
import { examples, pairs, repeated, wholeNumber } from './flags.js';
import { countOf, print, printJson, startProgress, table, warn, wrap } from './output.js';

interface ImportFlags extends Pick<
  ReadOptions,
  | 'as'
  | 'sheet'
  | 'encoding'
  | 'decimalMark'
  | 'decimals'
  | 'round'
  | 'skipBadRows'
  | 'segmentColumn'
  | 'visitors'
  | 'spread'
> {
  column?: [string, string][];
  where?: [string, string][];
  ignoreColumn?: string[];
  json?: boolean;
  market?: boolean;
}

const ROLES = ['bidder', 'items', 'value', 'weight', 'sold', 'available'];
const MOST_BUNDLES_SHOWN = 20;

const REMEDIES: Partial<Record<Remedy, string>> = {
  decimalMark: 'Say which is meant with --decimal-mark point or --decimal-mark comma.',
  round: 'Add --round to round such amounts.',
  skipBadRows: 'Mend the file, or add --skip-bad-rows to leave out what is unreadable.',
};

const LAYOUTS: Record<NonNullable<SampleFile['layout']>, string> = {
  long: 'a table with a row for each bid',
  wide: 'a table with a row for each bidder and a column for each item',
  indicator: 'a table with a row for each bid and a 0/1 column for each item',
  cats: 'a CATS file',
  sats: 'a SATS JSON file',
  valuations: 'a list of valuations',
  'price-list': "last time's prices and numbers sold",
};

export function importCommand(): Command {
  return new Command('import')
    .description('read a sample file, and show what Sibyl makes of it')
    .argument('<file>', 'CSV, TSV, xlsx, CATS, SATS, JSON valuations or an airline network')
    .option('--column <role=name>', `name the column of ${ROLES.join(', ')} (repeatable)`, pairs)
    .addOption(
      new Option('--as <kind>', 'read each column as an item').choices(['additive', 'unitDemand']),
    )
    .option('--ignore-column <name>', 'a column that is not an item (repeatable)', repeated)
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
    )
    .addOption(
      new Option('--market', 'for a price list or a network: print a market file').conflicts(
        'json',
      ),
    )
    .option('--json', 'print the items, samples and warnings as JSON')
    .addHelpText(
      'after',
      examples(
        'import bids.csv',
        'import prices.csv --visitors 60 --market > market.yaml',
        'import network.txt --market > market.json',
        'import survey.xlsx --as unitDemand --segment-column region',
        'import export.csv --column bidder=Firm --column value=Paid --json > samples.json',
      ),
    )
    .action(importFile);
}

function spreadFlag(text: string): number {
  const { leastSpread, spread } = LAST_SALE_LIMITS;
  if (Number(text) >= leastSpread && Number(text) <= spread) return Number(text);
  throw new InvalidArgumentError(`Expected a number from ${leastSpread} to ${spread}.`);
}

async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const { column = [], where = [], ignoreColumn, json, market, ...options } = flags;
  const unknown = column.find(([role]) => !ROLES.includes(role));
  if (unknown) throw new InputError(`--column ${unknown[0]}`, `the roles are ${ROLES.join(', ')}`);
  const { readInputFile } = await import('../formats/reading/read-file.js');
  const { decodeStart } = await import('../formats/reading/text.js');
  const { isAirlineNetwork } = await import('../formats/airline/recognise.js');

  const bytes = await readInputFile(path);
  if (isAirlineNetwork(decodeStart(bytes))) {
    const { importNetwork } = await import('./import-network.js');
    return importNetwork(bytes, path, flags);
  }
  const { readSamples } = await import('../formats/samples/read-samples.js');
  const progress = startProgress('Reading row');
  const file = await readSamples(bytes, {
    ...options,
    onProgress: progress.update,
    name: path,
    columns: Object.fromEntries(column),
    where: Object.fromEntries(where),
    ignoreColumns: ignoreColumn,
    decimals: options.decimals ?? (options.round ? 2 : undefined),
  })
    .catch((error) => {
      throw withRemedies(error, REMEDIES);
    })
    .finally(progress.end);

  const { items, samples, segments, decimals, layout, columns, problems, lastSale } = file;
  const { headCountWarnings } = await import('../formats/samples/prices/price-list-samples.js');
  const { describeSale, marketOfSale } = await import('./import-prices.js');
  const warnings = [...file.warnings, ...headCountWarnings(lastSale, '--visitors')];
  warn(warnings);
  if (json) {
    const read = { items, samples, segments, warnings, decimals, layout, columns, problems };
    return printJson({ ...read, lastSale, market: lastSale && marketOfSale(lastSale, path) });
  }
  if (market) {
    if (!lastSale)
      throw new InputError(
        '--market',
        `needs a price list or an airline network, and ${path} is ${LAYOUTS[layout!]}`,
      );
    const { marketToYaml } = await import('../formats/markets/market-file.js');
    return print(marketToYaml(marketOfSale(lastSale, path)).trimEnd());
  }
  const roles = Object.entries(columns).map(([role, name]) => `${role} from "${name}"`);
  const sizes = segments?.map(({ id, samples: own }) => [id, String(own.length)]);
  print(
    `${countOf(samples.length, lastSale ? 'price' : 'sample')} on ${countOf(items.length, 'item')}\n` +
      wrap(`Read as ${LAYOUTS[layout!]}${roles.length > 0 ? `: ${roles.join(', ')}` : ''}.`),
    sizes ? table([['Segment', 'Samples'], ...sizes]) : '',
    ...(lastSale ? describeSale(lastSale) : [describeAmounts(file)]),
  );
}

/** The spread of the amounts for each of the commonest bundles. */
function describeAmounts({ samples }: SampleFile): string {
  const amounts = new Map<string, string[]>();
  const add = (bundle: string, amount: unknown): void => {
    if (!amounts.get(bundle)?.push(String(amount))) amounts.set(bundle, [String(amount)]);
  };
  for (const { bids = [], additive, unitDemand, xos = [additive ?? unitDemand ?? {}] } of samples) {
    for (const { items, value } of bids) add(items.join(' + '), value);
    for (const [item, value] of xos.flatMap(Object.entries)) add(item, value);
  }
  const commonest = [...amounts]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_BUNDLES_SHOWN);
  const rows = commonest.map(([bundle, values]) => {
    values.sort((a, b) => Number(a) - Number(b));
    return [
      bundle,
      String(values.length),
      values[0],
      values[(values.length - 1) >> 1],
      values.at(-1)!,
    ];
  });
  const hidden = amounts.size - rows.length;
  const more = hidden > 0 ? `\nand ${countOf(hidden, 'more bundle')}` : '';
  return table([['Bundle', 'Bids', 'Lowest', 'Median', 'Highest'], ...rows]) + more;
}
