import type { Catalogue } from '../../market/catalogue.js';
import type { Valuation } from '../../market/valuation.js';
import { offlineOptimum, type Optimum } from '../../optimum/offline-optimum.js';
import { weightedPicker, type Random } from '../../random.js';
import { unfit, type Setting } from '../policy.js';

/** A valuation for each of `plannedBidders`. The weights of a set of scenarios sum to 1. */
export interface Scenario {
  valuations: Valuation[];
  weight: number;
  /** A bidder whose value is so rare that the scenarios may give it to no other of their segment. */
  outlier?: number;
}

export interface DealSize {
  count: number;
  /** How many more there may be, if rare samples need scenarios of their own. */
  mostAdded: number;
}

/** Makes scenarios that stand for all the combinations of the samples. */
export type Deal = (kind: string, setting: Setting, size: DealSize) => Scenario[];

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

/** Every combination of the samples, if there are at most `count`. Otherwise those of `deal`. */
export function scenariosOf(
  kind: string,
  setting: Setting,
  deal: Deal,
  size: DealSize,
): Scenario[] {
  const { market, samples } = setting;
  const bidders = plannedBidders(market);
  const combinations = bidders.reduce((all, segment) => all * samples[segment].weights.length, 1);
  if (combinations > size.count) return deal(kind, setting, size);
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

/** The prophet's allocation in as many scenarios as the work allows, and in `atLeast` that many. */
export function* hindsight(
  kind: string,
  setting: Setting,
  deal: Deal,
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
  const size = { count: Math.max(FEWEST_SCENARIOS, atLeast, usual), mostAdded: affordable };
  for (const scenario of scenariosOf(kind, setting, deal, size)) {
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
