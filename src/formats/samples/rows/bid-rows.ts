import { type Cell, quoted } from '../../reading/cells.js';
import { BadRow } from '../report/notes.js';
import { cancelledUnder, Lines, NO_UNITS, times } from './lines.js';
import { NO_AMOUNT, type Reading, type RowReader } from './row-reader.js';

/** Reads a table with a row for each bid. A bidder's rows are alternatives. */
export function bidRows(reading: Reading): RowReader {
  const { layout, amounts, bidders, collector } = reading;
  const { notes } = collector;
  const lines = new Lines(reading);

  const read = (cells: Cell[]): void => {
    const name = bidders.nameIn(cells);
    const cancelled = lines.cancelledBy(cells);
    if (cancelled !== undefined) return notes.tally(cancelledUnder(cancelled));
    const value = lines.amountCell(cells);
    if (value === undefined) return notes.tally(NO_AMOUNT);
    const quantity = lines.quantity(cells);
    if (quantity < 1) return notes.tally(NO_UNITS);
    const bundle = times(lines.bundle(cells), quantity);
    const factor = layout.amountPer === 'unit' ? quantity : 1;
    const bid = collector.bid(bundle, () => factor * amounts.numbers.read(value));
    if (bundle.length === 0 && bid!.value > 0) {
      // Tables of every bundle start with the empty one. In a list of bids it is a slip.
      if (layout.kind === 'indicator') return notes.tally('Bids on no item left out');
      throw new BadRow(`bids ${quoted(value)} on no item`);
    }
    amounts.noteCurrency(cells);
    const draft = bidders.draftFor(name, bidders.traits(cells));
    if (name === '') notes.tally('Rows with no bidder, each read as a bidder of its own');
    // Nothing for nothing is how a table lists a bidder with no interest.
    if (bundle.length > 0) collector.addBid(draft, bid);
  };
  return { read, finish: () => lines.finish() };
}
