/** The part of a sale that its next prices depend on. It is small enough to send to a thread. */
import type { Bundle } from '../../engine/market/bundle.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import { situationOf, type Situation } from '../../engine/market/situation.js';
import type { Remaining } from '../../engine/market/stock.js';
import { moved, selling } from './stock.js';
import { plus, type Tally } from './tally.js';

export interface Standing {
  remaining: Remaining;
  tally: Pick<Tally, 'present' | 'counted' | 'served' | 'history'>;
}

/** What the next offer to this segment is priced on. Offers that are still open change nothing. */
export function nextSituation(
  catalogue: Catalogue,
  { remaining, tally }: Standing,
  segment: number,
): Situation {
  const { counted, served, history } = tally;
  const waiting = counted.with(segment, Math.max(0, counted[segment] - 1));
  return situationOf(catalogue, { segment, remaining, served, waiting, history });
}

/** With no `bundle`, the turn was that of a bidder who never came. */
export function afterTurn(
  { remaining, tally }: Standing,
  segment: number,
  bundle?: Bundle,
): Standing {
  const present = bundle ? plus(tally.present, segment, -1) : tally.present;
  return {
    remaining: moved(remaining, selling(bundle ?? [])),
    tally: {
      present,
      counted: present,
      served: plus(tally.served, segment, 1),
      history: tally.history && [...tally.history, { segment, bundle: bundle ?? [] }],
    },
  };
}
