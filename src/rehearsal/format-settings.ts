/** What a rehearsal of the formats assumes. The command line, the API and the form all read this. */
import { InputError } from '../engine/errors.js';
import type { SaleFormat } from '../protocol/bidder.js';

export interface FormatSettings {
  /** Also plays the sale over a selling period, in this format and in the others. */
  format?: SaleFormat;
  /** The share of that period for which a bidder holds an offer, on average. 0.02 unless given. */
  thinkTime?: number;
  /** How far the number who come strays from that expected, either way, as a share. 0.5 unless given. */
  crowdSpread?: number;
}

export const USUAL_THINK_TIME = 0.02;
export const USUAL_CROWD_SPREAD = 0.5;

/** The settings with their defaults, or nothing if no format is asked for. */
export function formatSettingsOf(
  { format, thinkTime, crowdSpread }: FormatSettings,
  hasOrder: boolean,
): Required<FormatSettings> | undefined {
  for (const [name, share] of Object.entries({ thinkTime, crowdSpread })) {
    if (typeof share !== 'number') continue;
    if (!format) throw new InputError(name, 'this applies only with a format, so give one');
    if (!(share >= 0 && share <= 1)) {
      throw new InputError(name, `expected a share from 0 to 1, but found ${share}`);
    }
  }
  if (!format) return;
  if (hasOrder && format !== 'queue') {
    throw new InputError('format', 'the market has an order of its own, so this must be "queue"');
  }
  if (hasOrder && crowdSpread) {
    throw new InputError('crowdSpread', "the market's order says who comes, so this must be 0");
  }
  return {
    format,
    thinkTime: thinkTime ?? USUAL_THINK_TIME,
    crowdSpread: hasOrder ? 0 : (crowdSpread ?? USUAL_CROWD_SPREAD),
  };
}
