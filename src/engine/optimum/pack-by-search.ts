import type { Bundle } from '../market/bundle.js';
import { type Choice, hasRoom, type Packing, take } from './packing.js';

interface Candidate extends Choice {
  bidder: number;
  /** The gain less the price of what it needs. */
  surplus: number;
}

export interface SearchResult {
  /** Null if nothing was found that beats `toBeat`. */
  bundles: Bundle[] | null;
  /** Whether the search ended by itself, which proves that nothing better exists. */
  complete: boolean;
  steps: number;
}

/**
 * Branch and bound. At any resource prices, no packing gains more than the price of the room that
 * is left plus each bidder's best surplus; prices from the linear relaxation make that tight.
 */
export function packBySearch(
  { capacities, choices }: Packing,
  { prices, toBeat, maxSteps }: { prices: ArrayLike<number>; toBeat: number; maxSteps: number },
): SearchResult {
  const room = [...capacities];
  const demand = new Float64Array(room.length);
  const bestSurplus = new Float64Array(choices.length);
  const path: Candidate[] = [];
  let winners: Candidate[] | null = null;
  let steps = 0;

  function boundOf(candidates: Candidate[]): number {
    let bound = 0;
    bestSurplus.fill(0);
    demand.fill(0);
    for (const { bidder, surplus, needs } of candidates) {
      if (surplus > bestSurplus[bidder]) {
        bound += surplus - bestSurplus[bidder];
        bestSurplus[bidder] = surplus;
      }
      for (const need of needs) demand[need[0]] += need[1];
    }
    for (let at = 0; at < room.length; at++) bound += prices[at] * Math.min(room[at], demand[at]);
    steps += candidates.length + (room.length + choices.length) / 16;
    return bound;
  }

  function search(candidates: Candidate[], gained: number): void {
    if (gained > toBeat) [toBeat, winners] = [gained, [...path]];
    while (steps <= maxSteps) {
      // Gains are whole, so a better packing gains 1 more; half of that is left for rounding.
      const slack = gained + boundOf(candidates) - toBeat - 0.5;
      if (slack < 0) return;
      const live = candidates.filter((c) => bestSurplus[c.bidder] - c.surplus <= slack);
      const first = live.shift();
      if (!first) return;
      path.push(first);
      take(room, first.needs);
      const fitting = live.filter((c) => c.bidder !== first.bidder && hasRoom(room, c.needs));
      search(fitting, gained + first.gain);
      take(room, first.needs, -1);
      path.pop();
      candidates = live;
    }
  }

  const candidates = choices.flatMap((own, bidder) =>
    own.map(({ bundle, gain, needs }) => {
      const surplus = needs.reduce((left, need) => left - prices[need[0]] * need[1], gain);
      return { bundle, gain, needs, bidder, surplus };
    }),
  );
  search(
    candidates.sort((a, b) => b.gain - a.gain),
    0,
  );
  const bundles = winners && bundlesOf(winners, choices.length);
  return { bundles, complete: steps <= maxSteps, steps };
}

function bundlesOf(winners: Candidate[], bidders: number): Bundle[] {
  const bundles: Bundle[] = Array.from({ length: bidders }, () => []);
  for (const { bidder, bundle } of winners) bundles[bidder] = bundle;
  return bundles;
}
