import { type Cell, quoted } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { widthOf } from '../columns/header.js';
import type { Layout } from '../layout/layout.js';
import { BadRow } from '../report/notes.js';
import type { Collector } from '../values/collector.js';
import { AmountReader } from './amount-reader.js';
import { bidRows } from './bid-rows.js';
import { Bidders } from './bidders.js';
import { orderRows } from './order-rows.js';
import { Summaries } from './summaries.js';
import { wideRows } from './wide-rows.js';

/** Turns each row of a table whose layout is known into a bid, a bidder or a line of an order. */
export function readRows(grid: Grid, layout: Layout, collector: Collector): void {
  const { notes } = collector;
  const isWide = layout.kind === 'wide';
  const amountColumns = isWide ? layout.itemColumns : [layout.value!];
  const amounts = new AmountReader(grid, amountColumns, collector, layout.currency);
  const bidders = new Bidders(grid, layout, amounts, collector);
  const summaries = new Summaries(grid, layout, collector);
  const isOrders = layout.isOrders || layout.order !== undefined;
  const reader = (isWide ? wideRows : isOrders ? orderRows : bidRows)({
    grid,
    layout,
    amounts,
    bidders,
    collector,
  });
  const width = widthOf(grid.header);

  const read = ({ cells, row }: { cells: Cell[]; row: number }, isLast: boolean): void =>
    notes.onRow(row, () => {
      if (cells.length > width && widthOf(cells) > width) {
        throw new BadRow(
          `has ${widthOf(cells)} cells and the header ${width}; does an amount with a comma lack quotes?`,
        );
      }
      if (grid.survey?.isTrial?.(cells)) notes.tally('Previews and spam left out');
      else if (!summaries.leavesOut(cells, isLast)) reader.read(cells);
    });
  // Each row waits for the next, since the last one is the likeliest to be a total.
  let waiting: { cells: Cell[]; row: number } | undefined;
  grid.scan((cells, row) => {
    if (waiting) read(waiting, false);
    waiting = { cells, row };
  });
  if (waiting) read(waiting, true);

  for (const part of [summaries, amounts, bidders, reader]) part.finish?.();
  const merged = amountColumns.find((at) => grid.mergedColumns.has(at));
  if (merged !== undefined && layout.amountPer !== 'order') {
    notes.warn(
      `An amount under ${quoted(grid.header[merged])} that is merged over several rows counts for each of them.`,
    );
  }
}
