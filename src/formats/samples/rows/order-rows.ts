import { type Cell, fold, isBlank, quoted } from '../../reading/cells.js';
import { BadRow } from '../report/notes.js';
import { NOT_SOLD } from '../values/item-names.js';
import { roughly } from '../values/numbers.js';
import { cancelledUnder, Lines, NO_UNITS, times } from './lines.js';
import { addAsBids, addAsPrices, type Order } from './orders.js';
import { NO_AMOUNT, type Reading, type RowReader } from './row-reader.js';

/** Reads a table with a row for each line of an order. An order's lines are one bundle. */
export function orderRows(reading: Reading): RowReader {
  const { layout, amounts, bidders, collector } = reading;
  const { notes, options } = collector;
  const lines = new Lines(reading);
  const orders: Order[] = [];
  const byCode = new Map<string, Order>();

  /** Shops give what holds for the whole order on its first row only, at times even its code. */
  const orderOf = (cells: Cell[]): Order => {
    const name = bidders.nameIn(cells);
    const code = isBlank(cells[layout.order ?? -1]) ? '' : fold(cells[layout.order!]);
    const goesOn = layout.order !== undefined && isBlank(cells[layout.bidder ?? -1]);
    const known = code ? byCode.get(code) : goesOn ? orders.at(-1) : undefined;
    if (known) return known;
    const marks: Cell[] = [];
    for (const at of layout.statuses) marks[at] = cells[at];
    const order: Order = { row: notes.row, name, traits: bidders.traits(cells), marks, lines: [] };
    orders.push(order);
    if (code) byCode.set(code, order);
    return order;
  };

  const read = (cells: Cell[]): void => {
    const order = orderOf(cells);
    const cancelled = lines.cancelledBy(cells, order.marks);
    if (cancelled !== undefined) return notes.tally(cancelledUnder(cancelled));
    const isPaidFor = layout.amountPer === 'order' && order.lines.length > 0;
    const value = isPaidFor ? 0 : lines.amountCell(cells);
    if (value === undefined) return notes.tally(NO_AMOUNT);
    const quantity = lines.quantity(cells);
    if (quantity < 1) return notes.tally(NO_UNITS);
    if (layout.isOrders && roughly(value) < 0)
      return notes.tally('Rows left out as refunds or discounts, for an amount below 0');
    const bundle = lines.bundle(cells);
    const factor = layout.amountPer === 'unit' ? quantity : 1;
    const amount = collector.amount(factor * amounts.numbers.read(value));
    if (bundle.length === 0 && amount > 0) throw new BadRow(`bids ${quoted(value)} on no item`);
    amounts.noteCurrency(cells);
    // The rest of an order still shows what was paid for it, if each line has its own amount.
    if (bundle.includes(NOT_SOLD) && layout.amountPer !== 'order') order.trimmed = true;
    else order.lines.push({ bundle, quantity, amount });
  };

  const finish = (): void => {
    lines.finish();
    if (layout.amountPer === 'order') {
      for (const order of orders.filter((each) => each.lines.length > 1)) {
        notes.onRow(order.row, () => {
          const parts = order.lines.splice(0);
          const bundle = parts.flatMap((line) => times(line.bundle, line.quantity));
          order.lines.push({ bundle, quantity: 1, amount: parts[0].amount });
        });
      }
    }
    (options.orders === 'prices' ? addAsPrices : addAsBids)(orders, reading);
  };
  return { read, finish };
}
