import { Command, Option } from 'commander';
import { InputError } from '../engine/errors.js';
import { advisedError, advisedWarnings } from '../formats/samples/report/advice.js';
import type { SampleFile } from '../formats/samples/report/sample-file.js';
import { examples } from './flags.js';
import { addReadingFlags, optionsOf, type ReadingFlags, WORDING } from './import-flags.js';
import { countOf, print, printJson, startProgress, table, warn, wrap } from './output.js';

interface ImportFlags extends ReadingFlags {
  json?: boolean;
  market?: boolean;
}

const MOST_BUNDLES_SHOWN = 20;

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
  const command = new Command('import')
    .description('read a sample file, and show what Sibyl makes of it')
    .argument('<file>', 'CSV, TSV, xlsx, CATS, SATS, JSON valuations or an airline network');
  return addReadingFlags(command)
    .addOption(
      new Option(
        '--market',
        'for a price list, orders or a network: print a market file',
      ).conflicts('json'),
    )
    .option('--json', 'print the items, samples and warnings as JSON')
    .addHelpText(
      'after',
      examples(
        'import bids.csv',
        'import prices.csv --visitors 60 --market > market.yaml',
        'import orders.csv --orders prices --visitors 400',
        'import network.txt --market > market.json',
        'import survey.xlsx --as unitDemand --segment-column region',
        'import export.csv --column bidder=Firm --column value=Paid --json > samples.json',
      ),
    )
    .action(importFile);
}

async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const { json, market, ...reading } = flags;
  const options = optionsOf(reading);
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
  const read = (more = {}): Promise<SampleFile> =>
    readSamples(bytes, { ...options, ...more, onProgress: progress.update, name: path });
  const file = await read()
    // Orders make a market by way of their price list.
    .then((first) => (market && offersPrices(first) ? read({ orders: 'prices' }) : first))
    .catch((error) => {
      throw advisedError(error, WORDING);
    })
    .finally(progress.end);

  const { items, samples, segments, decimals, layout, columns, problems, lastSale } = file;
  const { headCountWarnings } = await import('../formats/samples/prices/price-list-samples.js');
  const { describeSale, marketOfSale } = await import('./import-prices.js');
  const warnings = [
    ...advisedWarnings(file, WORDING),
    ...headCountWarnings(lastSale, '--visitors'),
  ];
  warn(warnings);
  if (json) {
    const found = { items, samples, segments, warnings, decimals, layout, columns, problems };
    return printJson({
      ...found,
      questions: file.questions,
      lastSale,
      market: lastSale && marketOfSale(lastSale, path),
    });
  }
  if (market) {
    if (!lastSale)
      throw new InputError(
        '--market',
        `needs a price list, orders or an airline network, and ${path} is ${LAYOUTS[layout!]}`,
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

const offersPrices = ({ questions }: SampleFile): boolean =>
  questions.some(({ choices }) => choices.some(({ options }) => options.orders === 'prices'));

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
