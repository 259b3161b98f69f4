import type { Sale } from '../state/sale.js';

/**
 * How many turns start before that of each waiting bidder, by their id, unless someone joins or
 * leaves. It is empty where the order is a secret, or there is none.
 */
export function turnsAhead(sale: Sale): Map<string, number> {
  const { format, queueOrder, tally } = sale.auction;
  const isKnown =
    format === 'draw' ? tally.isComplete : format === 'queue' && queueOrder !== 'random';
  const ahead = new Map<string, number>();
  if (!isKnown) return ahead;
  let turns = 0;
  for (const bidderId of queueOrder === 'fixed' ? restOfOrder(sale) : []) {
    if (bidderId) ahead.set(bidderId, turns);
    turns++;
  }
  for (const { bidderId } of sale.queue.places()) {
    if (!ahead.has(bidderId)) ahead.set(bidderId, turns++);
  }
  return ahead;
}

/** Who has each place that is left in a fixed order. Null is a place kept for someone who is absent. */
function* restOfOrder({ auction, market, queue }: Sale): Generator<string | null, void> {
  const { order, segments } = market.catalogue;
  const { place, seats, waiting, missed } = auction.tally;
  const lines = segments.map(({ id }) => queue.places(id));
  const absent = seats.map((count, at) => count - waiting[at] - missed[at]);
  for (const segment of order?.slice(place) ?? []) {
    const { value: next } = lines[segment].next();
    if (next) yield next.bidderId;
    else if (absent[segment]-- > 0) yield null;
  }
}
