import type { Sale } from '../state/sale.js';
import { AUCTION_EFFECTS } from './auction-effects.js';
import type { Effects, EventType, SaleEvent } from './events.js';
import { INVITATION_EFFECTS } from './invitation-effects.js';
import { ORDER_EFFECTS } from './order-effects.js';
import { QUEUE_EFFECTS } from './queue-effects.js';
import { TURN_EFFECTS } from './turn-effects.js';

const EFFECTS: Effects<EventType> = {
  ...AUCTION_EFFECTS,
  ...INVITATION_EFFECTS,
  ...QUEUE_EFFECTS,
  ...TURN_EFFECTS,
  ...ORDER_EFFECTS,
};

/** The sale after an event. It asks no questions: `decide` has asked them all. */
export function apply<Type extends EventType>(before: Sale, event: SaleEvent<Type>): Sale {
  const { auction } = before;
  const sale = {
    ...before,
    auction: { ...auction, seq: auction.seq + 1, tally: { ...auction.tally } },
  };
  EFFECTS[event.type as Type](sale, event);
  return sale;
}
