import { bundleKey, type Bundle } from './bundle.js';
import type { Catalogue } from './catalogue.js';
import { correctionKey, type Correction } from './correction.js';
import { fullStock, type Remaining } from './stock.js';

export interface PastTurn {
  segment: number;
  bundle: Bundle;
}

/** All that a menu may depend on, beside the market and the seed. It has no bidder's values. */
export interface Situation {
  /** The arriving bidder's. */
  segment: number;
  /** How many turns are over. */
  turn: number;
  remaining: Remaining;
  /** The bidders of each segment expected after this one. */
  toCome: readonly number[];
  /** Only for the policies that ask for it, since it spoils the sharing of menus. */
  history?: readonly PastTurn[];
  /** What earlier choices have shown of the samples, once that is anything. */
  correction?: Correction;
  /** The units of each item, sold or not, once the seller has added or withdrawn any. */
  supply?: Remaining;
}

export interface SaleSoFar {
  segment: number;
  remaining: Remaining;
  /** Finished turns, for each segment. */
  served: readonly number[];
  /** Other bidders known to be waiting, for each segment. */
  waiting?: readonly number[];
  history?: readonly PastTurn[];
}

/** Plans for the bidders that the market still expects, or for those waiting if they are more. */
export function situationOf(catalogue: Catalogue, sale: SaleSoFar): Situation {
  const { segment, remaining, served, waiting, history } = sale;
  return {
    segment,
    turn: served.reduce((sum, turns) => sum + turns, 0),
    remaining,
    toCome: catalogue.segments.map(({ count }, at) =>
      Math.max(count - served[at] - (at === segment ? 1 : 0), waiting?.[at] ?? 0),
    ),
    ...(history && { history }),
  };
}

/** The situation at an earlier turn of a sale, as far as its history tells. */
export function earlierSituation(
  catalogue: Catalogue,
  history: readonly PastTurn[],
  turn: number,
): Situation {
  const before = history.slice(0, turn);
  const remaining = fullStock(catalogue);
  const served = catalogue.segments.map(() => 0);
  for (const { segment, bundle } of before) {
    served[segment]++;
    for (const item of bundle) remaining[item]--;
  }
  const { segment } = history[turn];
  return situationOf(catalogue, { segment, remaining, served, history: before });
}

export function situationKey(situation: Situation): string {
  const { segment, turn, remaining, toCome, history, correction, supply } = situation;
  const past = history?.map((entry) => `${entry.segment}:${bundleKey(entry.bundle)}`).join(' ');
  const learnt = correction ? `|${correctionKey(correction)}` : '';
  const stock = supply ? `${remaining.join()}/${supply.join()}` : remaining.join();
  return `${segment}|${turn}|${stock}|${toCome.join()}|${past ?? ''}${learnt}`;
}

/**
 * Gives the chance that each segment arrives next. In a fixed order those still to come hold
 * their segment's last places, and any beyond the plan come first.
 */
export function nextArrivals(
  catalogue: Catalogue,
): (toCome: readonly number[]) => { segment: number; chance: number }[] {
  const places = catalogue.segments.map((): number[] => []);
  catalogue.order?.forEach((segment, place) => places[segment].push(place));
  return (toCome) => {
    const total = toCome.reduce((sum, count) => sum + count, 0);
    const arrivals = toCome
      .map((count, segment) => ({ segment, chance: count / total }))
      .filter(({ chance }) => chance > 0);
    if (!catalogue.order || total === 0) return arrivals;
    const placeOf = (segment: number): number => places[segment].at(-toCome[segment]) ?? -1;
    const first = arrivals.reduce((a, b) => (placeOf(b.segment) < placeOf(a.segment) ? b : a));
    return [{ segment: first.segment, chance: 1 }];
  };
}
