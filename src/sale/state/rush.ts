/**
 * In a busy walk-in sale every choice changes the next menu, faster than menus can be priced. So
 * those who arrive within a moment of each other share the prices of that moment's start.
 */
import type { Auction } from './auction.js';
import type { Sale } from './sale.js';
import { recounted, type Standing } from './standing.js';
import type { Tally } from './tally.js';

/** With fewer offers open than this, each new one is priced on the sale as it stands. */
const RUSH_OFFERS = 20;
/** A moment lasts this long, or up to the second figure while someone still waits for its prices. */
const [MOMENT_MS, LONGEST_MS] = [250, 2000];

/** Asked when someone has just joined a sale that has no queue. */
export function momentOf({ auction, turns, queue }: Sale, now: number): Tally['moment'] {
  if (turns.size < RUSH_OFFERS) return;
  const { moment, clock } = auction.tally;
  if (moment && now - moment.at < (queue.size > 1 ? LONGEST_MS : MOMENT_MS)) return moment;
  return { at: now, standing: recounted(auction, clock) };
}

/** What the next offer is priced on, whoever it is for and whatever they have lodged. */
export function pricedStanding({ remaining, tally }: Auction): Standing {
  return tally.moment?.standing ?? { remaining, tally };
}
