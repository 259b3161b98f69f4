/** Which rows a step has changed. It finds them by comparing the states that the step went through. */
import type { Bidder, JoinLink } from '../../../sale/state/bidder.js';
import type { Order } from '../../../sale/state/order.js';
import { bidderOf } from '../../../sale/state/sale.js';
import type { Turn } from '../../../sale/state/turn.js';
import type { Step } from '../../../sale/steps/step.js';
import type { ResultRow } from './tables.js';

export interface Changes {
  /** With those whose turn has changed, since servers read a turn with its bidder. */
  bidders: Bidder[];
  links: JoinLink[];
  /** Whether or not they are still under way. */
  turns: Turn[];
  results: ResultRow[];
  orders: Order[];
}

export function changesOf({ base, sale, happenings }: Step): Changes {
  const turns = new Map<string, Turn>();
  const results: ResultRow[] = [];
  const orders = new Map<string, Order>();
  for (const { event, before, after } of happenings) {
    for (const turn of after.turns.changedSince(before.turns)) turns.set(turn.id, turn);
    const result = event.type === 'allocated' && bidderOf(after, event.bidder).lastResult;
    if (result) results.push({ ...result, bidderId: event.bidder });
    for (const { id, order } of after.bidders.changedSince(before.bidders)) {
      if (order && order !== before.bidders.get(id)?.order) orders.set(order.id, order);
    }
  }
  const bidders = new Set(sale.bidders.changedSince(base.bidders));
  for (const { bidderId } of turns.values()) bidders.add(bidderOf(sale, bidderId));
  const links = sale.links.changedSince(base.links);
  return {
    bidders: [...bidders],
    links,
    turns: [...turns.values()],
    results,
    orders: [...orders.values()],
  };
}
