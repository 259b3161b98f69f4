import type { Clock } from '../../engine/learning/belief.js';
import type { Auction } from './auction.js';
import { total } from './tally.js';

/** The selling period is read in so many ticks, so that the next menu can be priced ahead. */
const TICKS = 200;

/** What a sale that learns makes of the time. It needs an opening behind it and a closing time. */
export function clockOf({ openedAt, closesAt, tally }: Auction, now: number): Clock | undefined {
  if (!tally.belief || tally.isComplete || openedAt === null || closesAt === null) return;
  const share = closesAt > now ? Math.max(0, now - openedAt) / (closesAt - openedAt) : 1;
  const room = Math.max(0, total(tally.seats) - total(tally.waiting));
  return { elapsed: Math.floor(Math.max(0, share) * TICKS) / TICKS || 0, room };
}
