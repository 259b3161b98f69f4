/** Adding stock, and withdrawing it. */
import { InputError } from '../../engine/errors.js';
import { indexOfId } from '../../engine/market/catalogue.js';
import { MARKET_LIMITS } from '../../engine/market/limits.js';
import { apply } from '../events/apply.js';
import type { Decided } from '../events/events.js';
import { formatOf } from '../formats/formats.js';
import { Refusal } from '../refusal.js';
import { hasEnded } from '../state/auction.js';
import { catalogueNow } from '../state/sale.js';
import type { Rules } from './commands.js';

export const STOCK_RULES: Rules<'adjust'> = {
  adjust(sale, { by, item, change }, now) {
    if (hasEnded(sale.auction)) throw new Refusal('auction_ended', 'The auction has ended.');
    const { items } = catalogueNow(sale);
    const at = indexOfId(items, item, 'item', 'item');
    if (!Number.isInteger(change) || change === 0) {
      throw new InputError('change', 'must be a whole number other than 0');
    }
    if (items[at].stock + change > MARKET_LIMITS.stock) {
      throw new InputError('change', `would take the item over ${MARKET_LIMITS.stock} units`);
    }
    const unsold = sale.auction.remaining[at];
    if (unsold + change < 0) {
      throw new Refusal(
        'conflict',
        `You cannot withdraw ${-change}, as the unsold stock is ${unsold}.`,
      );
    }
    const adjusted: Decided = { type: 'adjusted', by, item, change };
    if (change < 0 && !formatOf(sale).canSpare(apply(sale, { ...adjusted, at: now }))) {
      throw new Refusal(
        'conflict',
        'An open offer holds those units. To free them, pause the sale and skip that turn.',
      );
    }
    return [adjusted];
  },
};
