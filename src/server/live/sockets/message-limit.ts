import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Event } from 'socket.io';
import type { EventsFromBidder } from '../../../protocol/bidder.js';
import { Problem } from '../../platform/errors/problem.js';
import { spend } from '../../platform/http/rate-limit.js';
import { refuse } from './ack.filter.js';

/** For one bidder, over all their sockets on a server. */
export const MAX_MESSAGES_PER_MINUTE = 3000;

const EVENTS: (keyof EventsFromBidder)[] = [
  'join',
  'quote',
  'itemPrices',
  'choose',
  'leave',
  'ping',
];

/** Answers the messages that no handler will see: one too many, or of no known kind. */
export class MessageLimit {
  private readonly limiter = new RateLimiterMemory({
    points: MAX_MESSAGES_PER_MINUTE,
    duration: 60,
  });

  pass(bidderId: string, message: Event, next: () => void): void {
    this.check(bidderId, message[0]).then(next, (error: unknown) => refuse(message, error));
  }

  private async check(bidderId: string, name: unknown): Promise<void> {
    const event = EVENTS.find((each) => each === name);
    // Counted apart, so that a flood of quotes never stands between a bidder and their purchase.
    await spend(this.limiter, `${bidderId} ${event === 'choose'}`, 'messages');
    if (!event) throw new Problem('not_found', `The events are ${EVENTS.join(', ')}.`);
  }
}
