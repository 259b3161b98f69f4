import { NOTHING, type Bundle } from '../../market/bundle.js';
import { feasibility } from '../../market/stock.js';
import { Lottery } from '../../reduction/odds.js';
import type { Setting, Strategy } from '../policy.js';
import { requireNoLimits, requireSingleUnits, wantedBundles } from './market-shape.js';
import type { Requests } from './requests.js';

/** The chance to accept an edge with free ends, given the segments that came before its bidder. */
export type Acceptance = (earlier: readonly number[], segment: number) => (edge: Bundle) => number;

/** Each segment's edges. A bid on one item is an edge to a vertex that nobody else can use. */
export function edgesOf(kind: string, setting: Setting): Bundle[][] {
  requireSingleUnits(kind, setting.market);
  requireNoLimits(kind, setting.market);
  return wantedBundles(kind, setting, 2);
}

/**
 * Online contention resolution: a requested edge is accepted just often enough that, counting the
 * times an end is taken, every edge gets the same share of its requests.
 */
export function resolveContention(
  { market }: Setting,
  requests: Requests,
  acceptance: Acceptance,
): Strategy {
  return {
    needsHistory: true,
    ruleFor({ segment, remaining, history = [] }) {
      const isFree = feasibility(market, remaining);
      const chanceOf = acceptance(
        history.map((past) => past.segment),
        segment,
      );
      return {
        decide(valuation, random) {
          const prizes = requests.of(segment, valuation, random).prizes.flatMap((request) => {
            const { outcome, chance } = request;
            const accepted = isFree(outcome) ? chance * Math.min(1, chanceOf(outcome)) : 0;
            return [
              { outcome, chance: accepted },
              { outcome: NOTHING, chance: chance - accepted },
            ];
          });
          return new Lottery(prizes);
        },
      };
    },
  };
}
