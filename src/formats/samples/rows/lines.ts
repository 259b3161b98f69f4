import { type Cell, fold, isBlank, quoted, tidy } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { widthOf } from '../columns/header.js';
import { flagOf, unitsIn, WITHDRAWN } from '../columns/labels.js';
import { CANCELLED } from '../columns/words.js';
import { BadRow } from '../report/notes.js';
import { BundleReader } from '../values/bundle-reader.js';
import { roughly } from '../values/numbers.js';
import { columnBundles } from './column-bundles.js';
import type { Reading } from './row-reader.js';

const MAX_UNITS_IN_CELL = 100;
/** A bid that ran out or was declined still shows what its bidder would pay. An order does not. */
const NEVER_PAID = /^(wc-)?(expired|failed|declined|abandoned|abgelaufen|expirée?|caducado)$/;

/** Reads what one row of bids or orders says: its items, its units, and whether it still stands. */
export class Lines {
  private readonly names: BundleReader;
  private readonly ticked: number[][];

  constructor(private readonly reading: Reading) {
    const { grid, layout, collector } = reading;
    const column = grid.header[layout.items ?? -1];
    const isShop = layout.isOrders && !/^(items|bundle)/.test(fold(column));
    this.names = new BundleReader(
      {
        kind: grid.isOwnExport ? 'exported' : isShop ? 'products' : 'bids',
        scan: (visit) => grid.scan((cells) => visit(cells[layout.items!] ?? '')),
        column,
      },
      collector,
    );
    this.ticked = columnBundles(grid, layout.itemColumns, collector);
  }

  /** The amount's cell, or nothing if it is blank. A row of text that stops short of it is bad. */
  amountCell(cells: Cell[]): Cell | undefined {
    const { grid, layout } = this.reading;
    const cell = cells[layout.value!];
    if (cell === undefined && grid.delimiter && widthOf(cells) > 1) {
      throw new BadRow(`has ${cells.length} cells and the header ${widthOf(grid.header)}`);
    }
    return isBlank(cell) ? undefined : cell;
  }

  /** The items of one unit of the row. */
  bundle(cells: Cell[]): number[] {
    const { layout, collector } = this.reading;
    if (layout.kind === 'indicator') return this.ticks(cells);
    if (layout.items === undefined) return [collector.names.item(collector.options.items![0].id)];
    const cell = cells[layout.items] ?? '';
    if (isBlank(cell) && !collector.names.isKnown(cell)) return [];
    const variant = cells[layout.variant ?? -1];
    if (
      isBlank(variant) ||
      /^default( title)?$/.test(fold(variant)) ||
      collector.names.isKnown(cell)
    )
      return this.names.read(cell);
    return [collector.names.item(`${tidy(cell)} - ${tidy(variant)}`)];
  }

  /** Below 1 for a row that was taken back. */
  quantity(cells: Cell[]): number {
    const { grid, layout } = this.reading;
    if (layout.quantity === undefined) return 1;
    const cell = cells[layout.quantity];
    if (isBlank(cell)) {
      this.reading.collector.notes.tally('Rows with no quantity, read as one unit');
      return 1;
    }
    const units = unitsIn(cell);
    if (Number.isInteger(units) && units <= FILE_LIMITS.unitsInBundle) return units;
    const column = quoted(grid.header[layout.quantity]);
    throw new BadRow(
      `under ${column}, ${quoted(cell)} is not a whole number up to ${FILE_LIMITS.unitsInBundle}`,
    );
  }

  /** The column that calls the row off, if any. An order's first row speaks for its blank cells. */
  cancelledBy(cells: Cell[], first = cells): string | undefined {
    const { grid, layout } = this.reading;
    const at = layout.statuses.find((column) => {
      const cell = isBlank(cells[column]) ? first[column] : cells[column];
      if (CANCELLED.test(grid.words[column])) {
        return (
          (flagOf(cell) ??
            Number(Number.isNaN(roughly(cell)) && !/^(nein|non)$/.test(fold(cell)))) === 1
        );
      }
      return WITHDRAWN.test(fold(cell)) || (layout.isOrders && NEVER_PAID.test(fold(cell)));
    });
    return at === undefined ? undefined : grid.header[at];
  }

  finish(): void {
    this.names.askAboutDoubts();
  }

  private ticks(cells: Cell[]): number[] {
    const { grid, layout } = this.reading;
    const bundle: number[] = [];
    for (let index = 0; layout.itemColumns[index] < cells.length; index++) {
      const at = layout.itemColumns[index];
      const units = flagOf(cells[at]) ?? Number(cells[at]);
      if (!Number.isInteger(units) || units < 0 || units > MAX_UNITS_IN_CELL) {
        throw new BadRow(
          `${quoted(cells[at])} under ${quoted(grid.header[at])} is not 0, 1 or a count of units`,
        );
      }
      for (let unit = 0; unit < units; unit++) bundle.push(...this.ticked[index]);
    }
    return bundle;
  }
}

export const cancelledUnder = (column: string): string =>
  `Rows left out as cancelled or refunded, by ${quoted(column)}`;
export const NO_UNITS = 'Rows left out for a quantity below 1';

export function times(bundle: number[], quantity: number): number[] {
  if (quantity === 1) return bundle;
  if (bundle.length * quantity > FILE_LIMITS.unitsInBundle) {
    throw new BadRow(`has a bundle of more than ${FILE_LIMITS.unitsInBundle} units`);
  }
  return Array.from({ length: quantity }, () => bundle).flat();
}
