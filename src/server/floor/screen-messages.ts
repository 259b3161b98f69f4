import type { Event } from 'socket.io';
import type { EventsFromBidder } from '../../protocol/bidder.js';
import { Problem } from '../errors/problem.js';
import { refuse } from './ack.filter.js';

export const MESSAGE_RATE = { perSecond: 100, burst: 500 } as const;

const EVENTS: (keyof EventsFromBidder)[] = ['join', 'quote', 'choose', 'leave'];

/** One socket's middleware. It answers the messages that no handler will see. */
export function screenMessages(): (message: Event, next: () => void) => void {
  let allowance: number = MESSAGE_RATE.burst;
  let lastAt = performance.now();
  return (message, next) => {
    const now = performance.now();
    const earned = ((now - lastAt) / 1000) * MESSAGE_RATE.perSecond;
    [allowance, lastAt] = [Math.min(MESSAGE_RATE.burst, allowance + earned), now];
    if (allowance < 1) {
      const detail = `Send at most ${MESSAGE_RATE.perSecond} messages a second.`;
      return refuse(message, new Problem('rate_limited', detail));
    }
    allowance--;
    if (EVENTS.some((event) => event === message[0])) return next();
    refuse(message, new Problem('not_found', `The events are ${EVENTS.join(', ')}.`));
  };
}
