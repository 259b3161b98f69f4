import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS } from '../reading/limits.js';
import { fold, quotedList, type ScanRows, type Table, tidy } from '../reading/cells.js';
import type { Collector } from './values/collector.js';
import { findHeader, widthOf } from './columns/header.js';
import { columnNamed, recogniseLayout } from './columns/layout.js';
import { NumberReader } from './values/numbers.js';
import { namesPricesAndSales, priceColumns } from './prices/price-columns.js';
import { readPriceList } from './prices/price-list.js';
import { RowReader } from './rows/rows.js';

/** Reads a table in any layout: long, wide, with a 0/1 column an item, or a price list. */
export function readTable(table: Table, collector: Collector): void {
  const { options, notes, found } = collector;
  const { headerRow, ...preview } = findHeader(table.scan, options, namesPricesAndSales);
  const { header } = preview;
  const place = `${options.name} row ${headerRow}`;
  found.preview = preview;
  if (headerRow > 1)
    notes.warn(`The header is on row ${headerRow}; the rows above it are not read.`);

  const filters = Object.entries(options.where ?? {}).map(([name, value]) => ({
    at: columnNamed(header, name, place),
    value: fold(value),
  }));
  const scan: ScanRows = (visit) => {
    let cellCount = 0;
    table.scan((cells, row) => {
      cellCount += cells.length;
      if (row > FILE_LIMITS.rows || cellCount > FILE_LIMITS.cells) {
        const reason = `has more than ${FILE_LIMITS.rows} rows or ${FILE_LIMITS.cells} cells`;
        throw new InputError(options.name, reason);
      }
      if (row <= headerRow || widthOf(cells) === 0) return;
      // Files joined end to end repeat their header.
      if (header.every((name, at) => name === tidy(cells[at]))) return;
      if (filters.every(({ at, value }) => fold(cells[at]) === value)) return visit(cells, row);
    });
  };

  const prices = priceColumns(header, place, scan, options);
  if (prices) return readPriceList({ ...table, scan }, header, prices, collector);

  const layout = recogniseLayout(header, place, scan, collector);
  found.layout = layout.kind;
  const amountColumns = layout.kind === 'wide' ? layout.itemColumns : [layout.value!];
  const numbers = new NumberReader({
    decimalMark: options.decimalMark,
    delimiter: table.delimiter,
    scan: (visit) => scan((cells) => amountColumns.forEach((at) => visit(cells[at] ?? ''))),
  });
  const rows = new RowReader(header, place, layout, numbers, collector);
  scan((cells, row) => notes.onRow(row, () => rows.read(cells)));
  if (numbers.signs.size > 1) {
    notes.warn(`Amounts in ${quotedList([...numbers.signs])} are all read as one currency.`);
  }
}
