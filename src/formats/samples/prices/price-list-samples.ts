import { InputError } from '../../../engine/errors.js';
import {
  checkedSale,
  soldIn,
  USUAL_SPREAD,
  usualVisitors,
  valuationsFrom,
} from '../../../engine/market/last-sale.js';
import { decimalsIn, MIN_DECIMALS } from '../values/amounts.js';
import type { Collector } from '../values/collector.js';
import type { ReadSale, SampleFile } from '../report/sample-file.js';

/** Turns the lines of a price list into estimated valuations. */
export function priceListSamples(
  collector: Collector,
): Pick<SampleFile, 'items' | 'samples' | 'decimals' | 'lastSale'> {
  const { options, names, notes, stated } = collector;
  const ids = names.settle(notes);
  const lines = collector.lines.map(({ bundle, ...line }) => ({
    items: bundle.map((item) => ids[item]),
    ...line,
  }));
  const {
    expectedBidders = 0,
    visitors = stated.visitors,
    spread = stated.spread ?? USUAL_SPREAD,
  } = options;
  const assumed = expectedBidders > soldIn(lines) ? expectedBidders : usualVisitors(lines);
  try {
    const sale = checkedSale({ lines, visitors: visitors ?? assumed, spread });
    return {
      items: [...new Set(lines.flatMap(({ items }) => items))],
      samples: valuationsFrom(sale),
      decimals:
        options.decimals ?? Math.max(MIN_DECIMALS, ...lines.map(({ price }) => decimalsIn(price))),
      lastSale: { ...sale, visitorsAssumed: visitors === undefined, currency: stated.currency },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(options.name, error.place === 'lines' ? error.reason : error.message);
  }
}

/** The warning for a price list with no head count. `setting` is how the caller would give one. */
export function headCountWarnings(sale: ReadSale | undefined, setting: string): string[] {
  if (!sale?.visitorsAssumed) return [];
  return [
    `No head count is given, so ${sale.visitors} people are assumed to have looked, for ${soldIn(sale.lines)} sold. Give your own with ${setting}.`,
  ];
}
