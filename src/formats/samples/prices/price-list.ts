import { InputError } from '../../../engine/errors.js';
import { type SoldLine, soldIn } from '../../../engine/market/last-sale.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../engine/market/limits.js';
import { type Cell, fold, isBlank, quoted, quotedList } from '../../reading/cells.js';
import type { Collector } from '../values/collector.js';
import { widthOf } from '../columns/header.js';
import type { Grid } from '../columns/grid.js';
import { flagOf, SUMMARY } from '../columns/labels.js';
import { AmountReader } from '../rows/amount-reader.js';
import { BundleReader } from '../values/bundle-reader.js';
import { BadRow } from '../report/notes.js';
import { currencyIn, type NumberReader, readings } from '../values/numbers.js';
import type { PriceColumns } from './price-columns.js';

const TOTAL = /^((grand |sub ?)?totals?|sum|summe|gesamt|totaal|totale|average|mean)\b/;
const SAYS_SOLD_OUT = /^(sold[ -]?out|full|ausverkauft|épuisé|complet|agotado|ja|oui|s[ií])!?$/;
const NO_LIMIT = /^(unlimited|no limit|∞)$/;

/** Reads a table with a row for each thing that was on sale: its price, and how many sold. */
export function readPriceList(grid: Grid, columns: PriceColumns, collector: Collector): void {
  const { options, notes, found } = collector;
  const { header, scan } = grid;
  found.layout = 'price-list';
  for (const role of ['items', 'value', 'sold', 'available'] as const) {
    if (columns[role] !== undefined) found.columns[role] = header[columns[role]];
  }
  if (options.segmentColumn) {
    throw new InputError(options.name, 'is a price list, which cannot be split into segments');
  }
  const amounts = new AmountReader(grid, [columns.value], collector);
  const bundles = new BundleReader(
    {
      kind: 'bids',
      scan: (visit) => scan((cells) => visit(cells[columns.items] ?? '')),
      column: header[columns.items],
    },
    collector,
  );
  const readers = { numbers: amounts.numbers, bundles };
  scan((cells, row) =>
    notes.onRow(row, () => readLine(cells, header, columns, readers, collector)),
  );
  amounts.finish();
  bundles.askAboutDoubts();

  const { lines } = collector;
  const isTakings = lines.length > 0 && lines.every(({ price, sold }) => sold % price === 0);
  if (columns.mayBeMoney && isTakings) {
    const reason = `${quoted(found.columns.sold)} looks like money, since each is a multiple of its price. Add a column "Sold" with the number of units, or name this one as the sold column`;
    throw new InputError(options.name, reason);
  }
  const isShort = ({ sold, available = sold }: Pick<SoldLine, 'sold' | 'available'>): boolean =>
    available < sold;
  if (columns.holdsLeftovers || lines.some(isShort)) {
    for (const line of lines) if (line.available !== undefined) line.available += line.sold;
    if (!columns.holdsLeftovers) {
      notes.warn(
        `${quoted(found.columns.available)} is below the number sold in places, so it is read as what was left over.`,
      );
    }
  }
  const used = [columns.items, columns.value, columns.sold, columns.available, columns.soldOut];
  const known = [...(options.ignoreColumns ?? []), ...Object.keys(options.where ?? {})].map(fold);
  const unread = header.filter(
    (name, at) => name && !used.includes(at) && !known.includes(fold(name)),
  );
  if (unread.length > 0) notes.warn(`Columns not read: ${quotedList(unread)}.`);
  if (new Set(lines.map(({ bundle }) => bundle.toSorted().join())).size < lines.length) {
    notes.warn(
      'Some lines name the same items. Each has buyers of its own, and their stock adds up.',
    );
  }
  collector.stated.currency = currencyIn(amounts.named(), header[columns.value]);
}

function readLine(
  cells: Cell[],
  header: string[],
  columns: PriceColumns,
  { numbers, bundles }: { numbers: NumberReader; bundles: BundleReader },
  collector: Collector,
): void {
  const { notes, lines, options } = collector;
  const [name, price] = [cells[columns.items], cells[columns.value]];
  const countAt = (at: number | undefined): number | undefined =>
    at === undefined ? undefined : countIn(cells[at], header[at]);
  if (widthOf(cells) > widthOf(header)) {
    throw new BadRow(
      `has ${widthOf(cells)} cells and the header ${widthOf(header)}; does an amount with a comma lack quotes?`,
    );
  }
  // "Total access" may be a package, so a name that only starts like a total must also add up.
  const label = isBlank(name) ? fold(cells.find((cell) => !isBlank(cell))) : fold(name);
  const addsUp = (): boolean => lines.length > 1 && countAt(columns.sold) === soldIn(lines);
  if (SUMMARY.test(label) || ((isBlank(name) || TOTAL.test(label)) && addsUp())) {
    return notes.tally('Rows of totals left out');
  }
  if (isBlank(price)) return notes.tally('Rows with no price left out');
  if (/^(free|gratis)$/.test(fold(price)) || numbers.read(price) === 0) {
    return notes.tally('Free lines left out, since they show nothing of what people would pay');
  }
  if (isBlank(name)) throw new BadRow(`has the price ${quoted(price)} and no item`);

  const [sold, available] = [countAt(columns.sold), countAt(columns.available)];
  const bundle = bundles.read(name);
  const bid = collector.bid(bundle, () => numbers.read(price));
  if (!bid) return;
  if (bid.value === 0) throw new BadRow(`the price ${quoted(price)} rounds to nothing`);
  if (sold === undefined) notes.tally('Lines with no number sold, read as 0');
  const mark = cells[columns.soldOut ?? -1];
  const isStatus = fold(header[columns.soldOut ?? -1]) === 'status';
  const soldOut = SAYS_SOLD_OUT.test(fold(mark)) || (!isStatus && flagOf(mark) === 1);
  const line = {
    bundle,
    price: bid.value,
    sold: sold ?? 0,
    available,
    ...(soldOut && { soldOut }),
  };
  if (lines.push(line) > LAST_SALE_LIMITS.lines) {
    throw new InputError(
      options.name,
      `is a price list of more than ${LAST_SALE_LIMITS.lines} lines`,
    );
  }
}

/** A count has no fraction, so the mark in "1,200" can only group thousands. */
function countIn(cell: Cell | undefined, column: string): number | undefined {
  if (isBlank(cell) || NO_LIMIT.test(fold(cell))) return undefined;
  const { point, comma, sign } = readings(cell!) ?? {};
  const count = Math.max(point ?? -1, comma ?? -1);
  if (!sign && Number.isInteger(count) && count >= 0 && count <= MARKET_LIMITS.stock) return count;
  throw new BadRow(
    `under ${quoted(column)}, ${quoted(cell)} is not a whole number from 0 to ${MARKET_LIMITS.stock}`,
  );
}
