/** The part of a sale that its next prices depend on. It is small enough to send to a thread. */
import {
  believeArrival,
  believeChoice,
  believedSituation,
  type Clock,
  type Lesson,
} from '../../engine/learning/belief.js';
import { crowdSize } from '../../engine/learning/crowd.js';
import { bundleKey, NOTHING } from '../../engine/market/bundle.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { PastTurn, Situation } from '../../engine/market/situation.js';
import type { Remaining } from '../../engine/market/stock.js';
import { moved, selling } from './stock.js';
import { plus, total, type Tally } from './tally.js';

type Counts = 'present' | 'counted' | 'served';

export interface Standing {
  remaining: Remaining;
  tally: Pick<Tally, Counts | 'history' | 'belief' | 'clock' | 'isComplete' | 'supply'>;
}

/** What the next offer to this segment is priced on. Offers that are still open change nothing. */
export function nextSituation(
  catalogue: Catalogue,
  { remaining, tally }: Standing,
  segment: number,
): Situation {
  const { counted, served, history, belief, clock, isComplete, supply } = tally;
  const waiting = counted.with(segment, Math.max(0, counted[segment] - 1));
  const sale = { segment, remaining, served, waiting, history };
  return {
    ...believedSituation(catalogue, sale, belief, clock),
    ...(isComplete && { toCome: waiting }),
    ...(supply && { supply }),
  };
}

/** Takes count of those who are here, and of the time, for the next prices to plan on. */
export function recounted({ remaining, tally }: Standing, clock?: Clock): Standing {
  const { present, served, history, isComplete, supply } = tally;
  let { belief } = tally;
  // Someone who leaves the queue and comes back is one arrival.
  const arrivals = belief ? total(served) + total(present) - crowdSize(belief.crowd) : 0;
  if (arrivals > 0) belief = believeArrival(belief, clock?.elapsed, arrivals);
  const kept = { present, served, history, isComplete, supply };
  return { remaining, tally: { ...kept, counted: present, belief, clock } };
}

/** With no `bundle`, the turn was that of a bidder who never came. */
export type EndedTurn = Partial<Lesson> & Pick<Lesson, 'segment'>;

export function afterTurn(
  catalogue: Catalogue,
  { remaining, tally }: Standing,
  { segment, bundle, evidence }: EndedTurn,
  clock?: Clock,
): Standing {
  const taken = { segment, bundle: bundle ?? NOTHING };
  const after = {
    ...tally,
    present: bundle ? plus(tally.present, segment, -1) : tally.present,
    served: plus(tally.served, segment, 1),
    history: tally.history && [...tally.history, taken],
    belief: believeChoice(catalogue, tally.belief, { ...taken, evidence }),
  };
  return recounted({ remaining: moved(remaining, selling(taken.bundle)), tally: after }, clock);
}

/** A history without the last turn that went like this one. With `instead`, that takes its place. */
export function revised(
  history: PastTurn[] | undefined,
  { segment, bundle }: PastTurn,
  ...instead: PastTurn[]
): PastTurn[] | undefined {
  const key = bundleKey(bundle);
  const isLike = (turn: PastTurn): boolean =>
    turn.segment === segment && bundleKey(turn.bundle) === key;
  return history?.toSpliced(history.findLastIndex(isLike), 1, ...instead);
}
