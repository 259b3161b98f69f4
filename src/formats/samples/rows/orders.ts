/** The two things that can be made of orders: bids, or a price list with the numbers sold. */
import { InputError } from '../../../engine/errors.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../engine/market/limits.js';
import { type Cell, quoted } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { BadRow } from '../report/notes.js';
import { MIN_DECIMALS, roundedTo } from '../values/amounts.js';
import { currencyIn } from '../values/numbers.js';
import { NOT_SOLD } from '../values/item-names.js';
import type { Traits } from './bidders.js';
import { times } from './lines.js';
import type { Reading } from './row-reader.js';

export interface Order {
  row: number;
  name: string;
  traits: Traits;
  /** The first row's cells that can cancel it. */
  marks: Cell[];
  /** `amount` is for all of a line's units. */
  lines: { bundle: number[]; quantity: number; amount: number }[];
  /** Some of its lines were for items that the market does not sell. */
  trimmed?: boolean;
}

export function addAsBids(orders: Order[], { grid, layout, bidders, collector }: Reading): void {
  const { notes, options } = collector;
  for (const { row, name, traits, lines, trimmed } of orders) {
    if (lines.length === 0 && !trimmed) continue;
    notes.onRow(row, () => {
      if (
        lines.reduce((sum, line) => sum + line.bundle.length * line.quantity, 0) >
        FILE_LIMITS.unitsInBundle
      ) {
        throw new BadRow(`starts an order of more than ${FILE_LIMITS.unitsInBundle} units`);
      }
      const bundle = lines.flatMap((line) => times(line.bundle, line.quantity));
      const bid = collector.bid(bundle, () => lines.reduce((sum, { amount }) => sum + amount, 0));
      const draft = bidders.draftFor(name, traits);
      draft.trimmed ||= trimmed;
      if (bundle.length > 0) collector.addBid(draft, bid);
      if (lines.length > 1)
        notes.tally(
          `Orders of several rows, each read as one bundle by ${quoted(grid.header[layout.order!])}`,
        );
    });
  }
  if (!layout.isOrders || options.orders || collector.drafts.length === 0) return;
  notes.ask(
    'These are orders. What people paid is only a floor under what they would pay, and those who did not buy are missing. A price list allows for both.',
    { columns: [grid.header[layout.value!]] },
    ['Read what they paid as their bids', { orders: 'bids' }],
    ['Start from a price list of these sales', { orders: 'prices' }],
  );
}

/** A line for each item, at the price that its middle unit sold for. */
export function addAsPrices(orders: Order[], { grid, layout, amounts, collector }: Reading): void {
  const { notes, options, found } = collector;
  if (options.segmentColumn)
    throw new InputError(
      options.name,
      'is read as a price list, which cannot be split into segments',
    );
  const sales = new Map<string, { bundle: number[]; prices: { price: number; units: number }[] }>();
  for (const { row, lines } of orders) {
    for (const { bundle, quantity, amount } of lines) {
      if (bundle.length === 0 || bundle.includes(NOT_SOLD)) continue;
      const price = roundedTo(amount / quantity, options.decimals ?? MIN_DECIMALS);
      const key = bundle.toSorted().join();
      if (price === 0)
        notes.onRow(row, () =>
          notes.tally('Free lines left out, since they show nothing of what people would pay'),
        );
      else if (!sales.get(key)?.prices.push({ price, units: quantity }))
        sales.set(key, { bundle, prices: [{ price, units: quantity }] });
    }
  }
  if (sales.size > LAST_SALE_LIMITS.lines) {
    throw new InputError(
      options.name,
      `makes a price list of more than ${LAST_SALE_LIMITS.lines} lines`,
    );
  }
  for (const { bundle, prices } of sales.values()) {
    prices.sort((a, b) => a.price - b.price);
    const sold = prices.reduce((sum, { units }) => sum + units, 0);
    if (sold > MARKET_LIMITS.stock)
      throw new InputError(options.name, `sells more than ${MARKET_LIMITS.stock} of one item`);
    let left = sold / 2;
    const { price } = prices.find(({ units }) => (left -= units) <= 0)!;
    collector.lines.push({ bundle, price, sold });
    if (prices[0].price < prices.at(-1)!.price)
      notes.warn('An item that sold at several prices is listed at the middle one.');
  }
  found.layout = 'price-list';
  collector.stated.currency = currencyIn(amounts.named(), grid.header[layout.value!]);
}
