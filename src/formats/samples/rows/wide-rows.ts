import { contains, sortedBundle } from '../../../engine/market/bundle.js';
import { type Cell, isBlank } from '../../reading/cells.js';
import type { Bid } from '../values/bids.js';
import type { Clause } from '../values/collector.js';
import { NOT_SOLD } from '../values/item-names.js';
import { columnBundles } from './column-bundles.js';
import { NO_AMOUNT, type RowReader, type Reading } from './row-reader.js';

/** Every bundle of up to eight items. */
const MOST_COMBINATIONS = 256;

/** Reads a table with a row for each bidder, and an amount under each item or bundle. */
export function wideRows({ grid, layout, amounts, bidders, collector }: Reading): RowReader {
  const { itemColumns } = layout;
  const { notes, options } = collector;
  const bundles = columnBundles(grid, itemColumns, collector);

  const read = (cells: Cell[]): void => {
    const stated: Bid[] = [];
    let trimmed = false;
    for (let index = 0; itemColumns[index] < cells.length; index++) {
      const [at, bundle] = [itemColumns[index], bundles[index]];
      if (isBlank(cells[at])) continue;
      if (bundle.includes(NOT_SOLD)) trimmed = true;
      else
        stated.push({
          bundle,
          value: amounts.inColumn(cells, at, (number) => collector.amount(number)),
        });
    }
    if (stated.length === 0 && !trimmed) return notes.tally(NO_AMOUNT);
    amounts.noteCurrency(cells);
    const traits = { trimmed, ...bidders.traits(cells) };
    if (stated.every(({ bundle }) => bundle.length === 1)) {
      const clause: Clause = stated.map(({ bundle, value }) => [bundle[0], value]);
      collector.add({ kind: options.as ?? 'additive', clauses: [clause], ...traits });
      return;
    }
    const combined = options.as === 'unitDemand' ? stated : withCombinations(stated);
    if (!combined)
      notes.tally('Bidders with too many columns to add up, read as wanting one of them');
    const bids = (combined ?? stated).map(({ bundle, value }) =>
      collector.bid([...bundle], () => value)!,
    );
    collector.add({ kind: 'bids', bids, ...traits });
  };
  return { read };
}

/**
 * A bid on every combination of the stated items. A stated bundle counts at its own amount, even
 * where that is below the sum of its parts, and whatever lies outside it is added.
 */
function withCombinations(given: Bid[]): Bid[] | undefined {
  const stated = given
    .map(({ bundle, value }) => ({ bundle: sortedBundle([...bundle]), value }))
    .sort((a, b) => b.bundle.length - a.bundle.length || b.value - a.value);
  const most = new Map<number, number>();
  for (const { bundle } of stated) {
    for (const item of new Set(bundle)) {
      most.set(
        item,
        Math.max(most.get(item) ?? 0, bundle.filter((other) => other === item).length),
      );
    }
  }
  let combinations: number[][] = [[]];
  for (const [item, units] of [...most].sort(([a], [b]) => a - b)) {
    if (combinations.length * (units + 1) > MOST_COMBINATIONS) return undefined;
    const earlier = combinations;
    combinations = Array.from({ length: units + 1 }, (_, count) =>
      earlier.map((bundle) => [...bundle, ...Array<number>(count).fill(item)]),
    ).flat();
  }
  return combinations.slice(1).flatMap((bundle) => {
    const left = [...bundle];
    let value = 0;
    for (const part of stated) {
      if (!contains(left, part.bundle)) continue;
      for (const item of part.bundle) left.splice(left.indexOf(item), 1);
      value += part.value;
    }
    return left.length === 0 ? [{ bundle, value }] : [];
  });
}
