import { Refusal } from '../refusal.js';
import { total } from '../state/tally.js';
import type { Format } from './format.js';
import { queueFormat } from './queue-format.js';

/**
 * Nobody waits while there is stock. An offer holds its prices and no units, so the first to
 * choose a unit has it. Whoever has not bought may come back, and sees the prices of that moment.
 */
export const walkInFormat: Format = {
  ...queueFormat,
  hasQueue: false,

  refuseJoin(_, { status, lastResult }) {
    const hasBought = status === 'done' && lastResult !== null && lastResult.items.length > 0;
    if (hasBought) return new Refusal('turn_over', 'You have made your purchase.');
  },

  mostOffers: () => Infinity,
  hasStockFor: () => true,
  canSpare: () => true,

  /**
   * Most who look and do not buy just go away. Were their silence no answer, the sale would hear
   * from buyers alone. Only a first visit counts, so coming back again and again moves no price.
   */
  isAnswer: ({ visit }, ending) => visit === 1 && ending !== 'skipped',

  reasonToClose({ auction: { tally } }) {
    const buyers = tally.sales - (tally.voids ?? 0);
    const allBought = total(tally.seats) === 0 && buyers === total(tally.served);
    if (buyers > 0 && allBought) return 'Every invited bidder has bought.';
  },
};
