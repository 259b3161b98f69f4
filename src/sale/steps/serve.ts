/** What a sale does by itself to keep its queue moving. */
import type { Command } from '../commands/commands.js';
import { Unpriced } from '../commands/prices.js';
import { StockHeld } from '../commands/turn-rules.js';
import { formatOf } from '../formats/formats.js';
import { hasNothingLeft, segmentIndex, type Sale } from '../state/sale.js';
import type { Step } from './step.js';

/** Bounds how long one step takes. */
export const MAX_TURNS_IN_A_STEP = 64;

/** Why a sale can go no further: it waits for people, for prices, or for another step. */
export type Halt = 'idle' | 'unpriced' | 'unfinished';

/** Every step ends with this. It makes offers for as long as they are allowed and priced. */
export function serve(step: Step, newOfferId: () => string): Halt {
  for (let turns = 0; turns < MAX_TURNS_IN_A_STEP; turns++) {
    const command = nextMove(step.sale, newOfferId);
    if (!command) return 'idle';
    try {
      step.run(command);
    } catch (error) {
      if (error instanceof Unpriced) return 'unpriced';
      if (error instanceof StockHeld) return 'idle';
      throw error;
    }
  }
  return 'unfinished';
}

function nextMove(sale: Sale, newOfferId: () => string): Command | undefined {
  const { auction, queue, turns } = sale;
  const format = formatOf(sale);
  if (auction.status !== 'open' || turns.size >= format.mostOffers(sale)) return;
  const isSoldOut = hasNothingLeft(sale);
  const mayClose = turns.size === 0 && !auction.staysOpen;
  const reason = mayClose && (isSoldOut ? 'Everything is sold.' : format.reasonToClose(sale));
  if (reason) return { type: 'close', reason };
  if (queue.size === 0 || isSoldOut) return;
  const segment = format.emptyPlace(sale);
  if (segment === undefined) return { type: 'offer', offer: newOfferId() };

  // A fixed order waits the length of one turn for each invited bidder who could still come.
  const { seats, missed, awaitedUntil } = auction.tally;
  const at = segmentIndex(sale, segment);
  if (seats[at] <= missed[at]) return { type: 'pass' };
  if (awaitedUntil === null) return { type: 'await' };
}
