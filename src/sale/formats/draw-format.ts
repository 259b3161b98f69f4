import { createRandom } from '../../engine/random.js';
import { Refusal } from '../refusal.js';
import { waitingBidders } from '../state/sale.js';
import { total } from '../state/tally.js';
import type { Format } from './format.js';
import { queueFormat } from './queue-format.js';

export const drawIsMade = (): Refusal =>
  new Refusal('joining_closed', 'The draw has been made, so nobody else can join.');

/** A queue that nobody joins after the opening, so nobody can arrange to go last. */
export const drawFormat: Format = {
  ...queueFormat,

  /** Someone who has had a turn, and is invited again, has been given another by the seller. */
  refuseJoin(sale, bidder) {
    const isLate =
      sale.auction.tally.isComplete && bidder.status === 'invited' && bidder.turns === 0;
    return isLate ? drawIsMade() : queueFormat.refuseJoin(sale, bidder);
  },

  /** The salt is in it, as a market may name a seed that a bidder could guess. */
  draw(sale) {
    const random = createRandom(sale.market.seed, 'draw', sale.market.salt);
    return waitingBidders(sale)
      .map((bidder) => ({ bidder, lot: random() }))
      .sort((a, b) => a.lot - b.lot)
      .map(({ bidder }) => bidder);
  },

  rankOf: (_, number) => number,

  reasonToClose({ auction: { tally } }) {
    const isOver = total(tally.served) > 0 && total(tally.seats) === 0;
    if (isOver) return 'Everyone in the draw has had a turn.';
  },
};
