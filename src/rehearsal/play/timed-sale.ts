/** A sale in one format, over a selling period. Times are shares of that period. */
import type { Pricer } from '../../engine/pricing/pricer.js';
import type { SaleFormat } from '../../protocol/bidder.js';
import { MAX_SEATS } from '../../sale/commands/invitation-rules.js';
import { hasNothingLeft } from '../../sale/state/sale.js';
import type { Bidder } from './bidders.js';
import { RuledSale } from './ruled-sale.js';
import type { Takings } from './simulated-sale.js';

export interface Visitor extends Bidder {
  elapsed: number;
  timeToThink: number;
}

export interface TimedResult extends Takings {
  /** How many were given an offer. */
  offered: number;
  lostRaces: number;
  /** Of all who were given an offer, added up. */
  waited: number;
  /** How many were still waiting at the closing time, with stock left. */
  unserved: number;
}

const PERIOD_MS = 1e9;

/** `visitors` are in their order of arrival. No offer runs out, and nobody gives up waiting. */
export function sellOverTime(
  pricer: Pricer,
  format: SaleFormat,
  visitors: readonly Visitor[],
  seed: number,
): TimedResult {
  const { order, segments } = pricer.setting.market;
  const played = new RuledSale(pricer, visitors, {
    seed,
    settings: { format, closesAt: PERIOD_MS, turnSeconds: PERIOD_MS / 1000 },
    clock: (time) => Math.min(PERIOD_MS - 1, Math.floor(time * PERIOD_MS)),
    timeToThink: (at) => visitors[at].timeToThink,
  });
  // As with a join link. A seat for each who comes, and no more, would tell the sale how many will.
  const count = Math.floor((MAX_SEATS - visitors.length) / segments.length);
  for (const { id } of order ? [] : segments) {
    played.run({ type: 'invite', segment: id, count, invitees: [] });
  }

  const isDraw = format === 'draw';
  if (isDraw) visitors.forEach((_, at) => played.join(at));
  played.run({ type: 'open' });
  for (const [at, { elapsed }] of isDraw ? [] : visitors.entries()) {
    played.passTo(elapsed);
    played.join(at);
  }
  played.passTo(1);
  played.hurry();

  const { sale, takings, offeredAt, lostRaces } = played;
  let waited = 0;
  for (const [at, time] of offeredAt) waited += time - (isDraw ? 0 : visitors[at].elapsed);
  const unserved = hasNothingLeft(sale) ? 0 : sale.queue.size;
  return { ...takings, offered: offeredAt.size, lostRaces, waited, unserved };
}
