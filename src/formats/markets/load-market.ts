import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../../engine/errors.js';
import { itemIdsIn } from '../../engine/market/item-ids.js';
import type { LastSale } from '../../engine/market/last-sale.js';
import { marketOfLines } from '../../engine/market/last-sale-market.js';
import { createMarket, type Market } from '../../engine/market/market.js';
import { decimalsOf, MAX_DECIMALS } from '../../engine/market/money.js';
import type { ItemSpec, MarketSpec, SampleFileSpec } from '../../engine/market/spec.js';
import { type MarketText, readMarketText } from './market-file.js';
import { readInputFile } from '../reading/read-file.js';
import { MIN_DECIMALS } from '../samples/values/amounts.js';
import { headCountWarnings } from '../samples/prices/price-list-samples.js';
import { readSamples } from '../samples/read-samples.js';
import { advisedError, advisedWarnings, type Wording } from '../samples/report/advice.js';
import type { SampleFile } from '../samples/report/sample-file.js';

export interface MarketFile extends MarketText {
  market: Market;
}

const REMEDIES: Wording['remedies'] = {
  decimalMark:
    'Say which is meant with "decimalMark: point" or "decimalMark: comma" beside "file".',
  round: 'Set the market\'s "decimals" to keep the digits, or "round: true" beside "file".',
  skipOtherItems:
    'Add the item to the market, or leave out such bids with "skipOtherItems: true" beside "file".',
  skipBadRows:
    'Mend the file, or leave out what is unreadable with "skipBadRows: true" beside "file".',
};

const WORDING: Wording = {
  remedies: REMEDIES,
  spell: (options) =>
    `${Object.entries(options)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
      .join(', ')} beside "file"`,
};

/** Reads and checks a market file, and puts the samples of the files that it names inline. */
export async function loadMarket(path: string): Promise<MarketSpec> {
  return (await openMarketFile(path)).spec;
}

export async function openMarketFile(path: string): Promise<MarketFile> {
  const text = readMarketText(await readInputFile(path), path);
  const { spec, warnings } = await inlineSampleFiles(text, dirname(path));
  try {
    return { ...text, spec, warnings: [...text.warnings, ...warnings], market: createMarket(spec) };
  } catch (error) {
    throw text.locate(error);
  }
}

async function inlineSampleFiles(
  { spec, locate }: MarketText,
  folder: string,
): Promise<Omit<MarketText, 'locate'>> {
  const segments = spec.segments ?? [];
  const sources = segments.flatMap(({ values }, at) =>
    'file' in values ? [{ at, ...values }] : [],
  );
  if (sources.length === 0) return { spec, warnings: [] };

  // With no list of items, the market has those of its inline values and of its files.
  const inline = segments.flatMap(({ values }) => (Array.isArray(values) ? values : []));
  const named = new Set(inline.flatMap(itemIdsIn));
  const items = (): ItemSpec[] => spec.items ?? [...named].map((id) => ({ id }));

  const read = async (
    { at, file, ...options }: SampleFileSpec & { at: number },
    decimals?: number,
  ): Promise<SampleFile> => {
    // A market written on Windows should open anywhere.
    const name = isAbsolute(file) ? file : join(folder, file.replaceAll('\\', '/'));
    const bytes = await readInputFile(name).catch((error: InputError) => {
      throw locate(new InputError(`segments[${at}].values.file`, error.message));
    });
    const market = {
      items: items(),
      keepOtherItems: !spec.items,
      decimals,
      expectedBidders: segments[at].count,
    };
    const result = await readSamples(bytes, { ...options, ...market, name }).catch((error) => {
      throw advisedError(error, WORDING);
    });
    for (const id of result.items) named.add(id);
    return result;
  };

  const isSet = spec.currency !== undefined || spec.decimals !== undefined;
  const files: SampleFile[] = [];
  for (const source of sources) {
    files.push(await read(source, isSet || source.round ? decimalsOf(spec) : undefined));
  }
  const needed = Math.min(MAX_DECIMALS, Math.max(...files.map(({ decimals }) => decimals)));
  const widened = !isSet && needed > MIN_DECIMALS;
  // More decimals leave less room for large amounts, so each row is checked again.
  for (const [index, source] of widened ? sources.entries() : []) {
    if (!source.round) files[index] = await read(source, needed);
  }

  const inlined = [...segments];
  const warnings = sources.flatMap(({ at, file }, index) => {
    inlined[at] = { ...segments[at], values: files[index].samples };
    const own = advisedWarnings(files[index], WORDING);
    const { lastSale } = files[index];
    return [...own, ...headCountWarnings(lastSale, '"visitors" beside "file"')].map(
      (warning) => `${file}: ${warning}`,
    );
  });
  const whole = {
    ...spec,
    ...(widened && { decimals: needed }),
    items: items(),
    segments: inlined,
  };
  const sales = files.flatMap(({ lastSale }) => lastSale ?? []);
  return {
    spec: sales.length > 0 ? withPriceLists(whole, sales, !spec.items) : whole,
    warnings: [...new Set(warnings)],
  };
}

/** Fills in from price lists what the market leaves unsaid. Items that it lists stay as they are. */
function withPriceLists(spec: MarketSpec, sales: LastSale[], setsItems: boolean): MarketSpec {
  const lines = sales.flatMap((sale) => sale.lines);
  const { items = [], priceList, learning } = marketOfLines(lines, { decimals: decimalsOf(spec) });
  const stocked = new Map(setsItems ? items.map((item) => [item.id, item]) : []);
  return {
    ...spec,
    items: spec.items?.map((item) => stocked.get(item.id) ?? item),
    learning: spec.learning ?? learning,
    priceList: spec.priceList ?? priceList,
  };
}
