import type { Table } from '../reading/cells.js';
import { Grid } from './columns/grid.js';
import { recogniseLayout } from './layout/layout.js';
import { namesPricesAndSales, priceColumns } from './prices/price-columns.js';
import { readPriceList } from './prices/price-list.js';
import { readRows } from './rows/rows.js';
import type { Collector } from './values/collector.js';

/** Reads a table in any layout: long, wide, with a 0/1 column an item, or a price list. */
export function readTable(table: Table, collector: Collector): void {
  const grid = new Grid(table, collector, namesPricesAndSales);
  const prices = priceColumns(grid, collector.options);
  if (prices) return readPriceList(grid, prices, collector);
  const layout = recogniseLayout(grid, collector);
  collector.found.layout = layout.kind;
  if (collector.options.orders && layout.kind !== 'long') {
    collector.notes.warn('This table has no column of items, so "orders" has no effect.');
  }
  readRows(grid, layout, collector);
}
