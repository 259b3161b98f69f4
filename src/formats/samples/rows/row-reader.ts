import type { Cell } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import type { Layout } from '../layout/layout.js';
import type { Collector } from '../values/collector.js';
import type { AmountReader } from './amount-reader.js';
import type { Bidders } from './bidders.js';

/** A note under a table looks just like a bidder who left every amount blank. */
export const NO_AMOUNT = 'Rows with no amount left out (write 0 for a bidder who wants nothing)';

/** What the readers of a table's rows work with. */
export interface Reading {
  grid: Grid;
  layout: Layout;
  amounts: AmountReader;
  bidders: Bidders;
  collector: Collector;
}

export interface RowReader {
  read(cells: Cell[]): void;
  finish?(): void;
}
