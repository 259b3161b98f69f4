import type { SaleFormat } from '../../protocol/bidder.js';
import type { Sale } from '../state/sale.js';
import { drawFormat } from './draw-format.js';
import type { Format } from './format.js';
import { queueFormat } from './queue-format.js';
import { walkInFormat } from './walk-in-format.js';

const FORMATS: Record<SaleFormat, Format> = {
  queue: queueFormat,
  draw: drawFormat,
  'walk-in': walkInFormat,
};

export const formatOf = ({ auction }: Sale): Format => FORMATS[auction.format];

/** The segment whose empty place is being waited for, and until when. */
export function awaitedPlace(sale: Sale): { segment: string; until: number } | undefined {
  const until = sale.auction.tally.awaitedUntil;
  const segment = until === null ? undefined : formatOf(sale).emptyPlace(sale);
  if (until !== null && segment !== undefined) return { segment, until };
}
