import type { Catalogue } from '../../market/catalogue.js';
import type { Valuation } from '../../market/valuation.js';
import { offlineOptimum, type Optimum } from '../../optimum/offline-optimum.js';
import { shuffled, weightedPicker, type Random } from '../../random.js';
import { unfit, type Setting } from '../policy.js';

/** A valuation for each of `plannedBidders`. The weights of a set of scenarios sum to 1. */
export interface Scenario {
  valuations: Valuation[];
  weight: number;
}

export const MOST_SCENARIOS = 4_000;
const FEWEST_SCENARIOS = 8;
/** In the optimum's `work`: what a policy spends if it can, and the most before it refuses. */
const USUAL_WORK = 2e6;
const MOST_WORK = 60e6;
/** Past this many bids and clause entries, even the solve that measures the work may be long. */
const MOST_AMOUNTS = 30_000;

/** The segment of each expected bidder: in their order of arrival, where the market fixes one. */
export function plannedBidders({ order, segments }: Catalogue): number[] {
  return order ?? segments.flatMap(({ count }, segment) => Array<number>(count).fill(segment));
}

/** Gives a function that draws each planned bidder's valuation from the samples. */
export function scenarioDrawer({ market, samples }: Setting): (random: Random) => Valuation[] {
  const bidders = plannedBidders(market);
  const pickers = samples.map(({ weights }) => weightedPicker(weights));
  return (random) =>
    bidders.map((segment) => samples[segment].valuations[pickers[segment](random)]);
}

/**
 * Every combination of the samples, if there are at most `count`. Otherwise a Latin hypercube:
 * each sample fills its fair share of its segment's places, so that rare high values count right.
 */
export function scenariosOf({ market, samples, stream }: Setting, count: number): Scenario[] {
  const bidders = plannedBidders(market);
  const combinations = bidders.reduce((all, segment) => all * samples[segment].weights.length, 1);
  if (combinations <= count) {
    return Array.from({ length: combinations }, (_, index) => {
      let weight = 1;
      const valuations = bidders.map((segment) => {
        const { valuations, weights } = samples[segment];
        const row = index % weights.length;
        index = (index - row) / weights.length;
        weight *= weights[row];
        return valuations[row];
      });
      return { valuations, weight };
    });
  }

  const decks = samples.map(({ valuations, weights }, segment) => {
    const random = stream('scenarios', segment);
    const places = count * market.segments[segment].count;
    const deck: Valuation[] = [];
    let due = -random();
    valuations.forEach((valuation, row) => {
      due = row === valuations.length - 1 ? places : due + weights[row] * places;
      while (deck.length < due) deck.push(valuation);
    });
    return shuffled(deck, random).values();
  });
  return Array.from({ length: count }, () => ({
    valuations: bidders.map((segment) => decks[segment].next().value!),
    weight: 1 / count,
  }));
}

/** The prophet's allocation in as many scenarios as the work allows, and in `atLeast` that many. */
export function* hindsight(
  kind: string,
  setting: Setting,
  atLeast = 0,
): Generator<Scenario & Optimum> {
  const { market, highs, stream } = setting;
  const draw = scenarioDrawer(setting);
  const trials = [0, 1, 2].map((trial) => draw(stream('trial', trial)));
  const tooLarge = 'it would take too long to find the best allocation in enough sales';
  if (trials.some((valuations) => countAmounts(valuations) > MOST_AMOUNTS)) {
    throw unfit(kind, `${tooLarge}; use "auto"`);
  }
  const work =
    trials.reduce((sum, valuations) => sum + offlineOptimum(market, valuations, highs).work, 0) /
    trials.length;
  const affordable = Math.floor(MOST_WORK / work);
  if (affordable < FEWEST_SCENARIOS) throw unfit(kind, `${tooLarge}; use "auto"`);
  if (affordable < atLeast) throw unfit(kind, `${tooLarge}; use at most ${affordable} samples`);

  const usual = Math.min(MOST_SCENARIOS, Math.floor(USUAL_WORK / work));
  for (const scenario of scenariosOf(setting, Math.max(FEWEST_SCENARIOS, atLeast, usual))) {
    yield { ...scenario, ...offlineOptimum(market, scenario.valuations, highs) };
  }
}

function countAmounts(valuations: Valuation[]): number {
  let count = 0;
  for (const { bids, clauses } of valuations) {
    count += clauses.reduce((sum, { items }) => sum + items.length, bids.length);
  }
  return count;
}
