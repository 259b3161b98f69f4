import { canHonour, type Claim } from '../../engine/pricing/offer.js';
import { createRandom } from '../../engine/random.js';
import { Refusal } from '../refusal.js';
import type { Place } from '../state/queue.js';
import { bidderOf, catalogueNow, segmentIndex, type Sale } from '../state/sale.js';
import { total } from '../state/tally.js';
import type { Format } from './format.js';

/** Bidders wait in line for one turn each, and an offer holds all the stock that it could sell. */
export const queueFormat: Format = {
  hasQueue: true,

  refuseJoin(_, { status }) {
    if (status === 'done') return new Refusal('turn_over', 'You have had your turn.');
  },

  /**
   * In a random order each bidder runs an exponential clock from the last offer. Such clocks have
   * no memory, so the lowest rank is a fair draw among those waiting, however long each has waited.
   */
  rankOf({ auction, market }, number) {
    if (auction.queueOrder !== 'random') return number;
    return auction.tally.lastRank - Math.log1p(-createRandom(market.seed, 'queue', number)());
  },

  *line(sale) {
    const isInOrder = segmentDue(sale) !== undefined;
    const places = isInOrder ? placesInOrder(sale) : sale.queue.places();
    for (const { bidderId } of places) yield bidderOf(sale, bidderId);
  },

  emptyPlace(sale) {
    const due = segmentDue(sale);
    if (due !== undefined && sale.auction.tally.waiting[segmentIndex(sale, due)] === 0) return due;
  },

  mostOffers: ({ market }) => market.catalogue.parallelTurns,

  hasStockFor: (sale, claim) => honoursOffers(sale, claim),

  canSpare: (after) => honoursOffers(after),

  isAnswer: (_, ending) => ending === 'chosen' || ending === 'auto-buy',

  reasonToClose({ auction: { tally } }) {
    if (tally.turns > 0 && total(tally.seats) === 0) return 'Every invited bidder has had a turn.';
  },
};

function honoursOffers(sale: Sale, ...more: Claim[]): boolean {
  const claims = [...more, ...Array.from(sale.turns.rows(), ({ terms }) => terms.claim)];
  return canHonour(catalogueNow(sale), sale.auction.remaining, claims);
}

/** The segment that a fixed order has next. Past the order's end, all queue together. */
function segmentDue({ auction, market }: Sale, placesAhead = 0): string | undefined {
  const { order, segments } = market.catalogue;
  const segment = order?.[auction.tally.place + placesAhead];
  return auction.queueOrder === 'fixed' && segment !== undefined ? segments[segment].id : undefined;
}

/** Up to the order's end, or the first place that nobody is waiting for. */
function* placesInOrder(sale: Sale): Generator<Place, void> {
  const lines = new Map<string, Generator<Place, void>>();
  for (let ahead = 0, due; (due = segmentDue(sale, ahead)) !== undefined; ahead++) {
    const line = lines.get(due) ?? sale.queue.places(due);
    lines.set(due, line);
    const { value: place } = line.next();
    if (!place) return;
    yield place;
  }
}
