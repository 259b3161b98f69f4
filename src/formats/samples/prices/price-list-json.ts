import { z } from 'zod';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../engine/market/limits.js';
import { parseWith } from '../../../engine/market/parse-with.js';
import type { Collector } from '../values/collector.js';
import { BadRow } from '../report/notes.js';

const count = z.int().min(0).max(MARKET_LIMITS.stock);
const line = z.object({
  items: z.array(z.string()).min(1),
  price: z.number().positive(),
  sold: count,
  available: count.optional(),
  soldOut: z.boolean().optional(),
});
const lastSale = z.object({
  lines: z.array(line).max(LAST_SALE_LIMITS.lines),
  visitors: z.int().min(1).max(MARKET_LIMITS.bidders),
  visitorsAssumed: z.boolean().optional(),
  spread: z.number().min(LAST_SALE_LIMITS.leastSpread).max(LAST_SALE_LIMITS.spread),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, 'expected a currency code, such as USD')
    .optional(),
});

/** What `sibyl import --json` prints for a price list is estimated again from its lines. */
export function readLastSale(json: unknown, collector: Collector): void {
  const { options, notes, names, found } = collector;
  const { lines, visitors, visitorsAssumed, ...stated } = parseWith(
    lastSale,
    json,
    `${options.name}, lastSale`,
  );
  found.layout = 'price-list';
  notes.unit = 'entry';
  collector.stated = { ...stated, visitors: visitorsAssumed ? undefined : visitors };
  lines.forEach(({ items, price, ...counts }, at) =>
    notes.onRow(at + 1, () => {
      const bundle = items.map((id) => names.item(id));
      const bid = collector.bid(bundle, () => price);
      if (bid?.value === 0) throw new BadRow(`the price ${price} rounds to nothing`);
      if (bid) collector.lines.push({ bundle, price: bid.value, ...counts });
    }),
  );
}
