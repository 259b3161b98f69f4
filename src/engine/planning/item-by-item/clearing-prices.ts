import { reserveOf } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import { resourcesOf } from '../../optimum/packing.js';
import { itemPriceRule } from '../../demand/posted-rule.js';
import { weightedPicker, type Random } from '../../random.js';
import { itemPricesOf, roomOf } from '../inputs/resource-prices.js';

const ROUNDS = 40;
const LEAST_BIDDERS_A_ROUND = 48;
const MOST_BIDDERS_A_RESOURCE = 48;

/**
 * Estimates the duals of the ex-ante program: resource prices at which expected demand fits the
 * stock. Each sampled bidder raises the price of what they take and each round lowers every price,
 * which is stochastic gradient descent, and needs nothing of a valuation but its demand.
 */
export function clearingPrices(
  catalogue: Catalogue,
  samples: readonly Samples[],
): (situation: Situation, random: Random) => Float64Array {
  const { needsOf } = resourcesOf(catalogue);
  const pickers = samples.map(({ weights }) => weightedPicker(weights));
  const limitsItems = catalogue.limits.map((limit) => limit.items);

  return ({ remaining, toCome }, random) => {
    const room = roomOf(catalogue, remaining);
    const bidders = toCome.reduce((sum, count) => sum + count, 0);
    const prices = new Float64Array(room.length);
    const average = new Float64Array(room.length);
    if (bidders === 0) return average;
    const pickSegment = weightedPicker(toCome);
    const draw = (): Valuation => {
      const segment = pickSegment(random);
      return samples[segment].valuations[pickers[segment](random)];
    };
    const draws = Math.max(
      LEAST_BIDDERS_A_ROUND,
      Math.min(bidders, MOST_BIDDERS_A_RESOURCE * room.length),
    );
    const itemPrices = itemPricesOf(catalogue, prices);
    const rule = itemPriceRule(catalogue, remaining, itemPrices);
    // A step is a share of what the resource's last buyer would have paid for a unit.
    const scales = new Float64Array(room.length);
    const move = (resource: number, by: number): void => {
      const change = Math.max(-prices[resource], by * scales[resource]);
      prices[resource] += change;
      if (resource < itemPrices.length) itemPrices[resource] += change;
      else for (const item of limitsItems[resource - itemPrices.length]) itemPrices[item] += change;
    };

    for (let round = 0; round < ROUNDS; round++) {
      const step = 1 / (round + 3);
      for (let bidder = 0; bidder < draws; bidder++) {
        const valuation = draw();
        const bundle = rule.decide(valuation);
        if (bundle.length === 0) continue;
        const worth = (valueOf(valuation, bundle) - reserveOf(catalogue, bundle)) / bundle.length;
        for (const [resource, units] of needsOf(bundle)) {
          scales[resource] += (worth - scales[resource]) * (scales[resource] > 0 ? 0.1 : 1);
          move(resource, Math.min(0.5, (step * units * bidders) / (draws * room[resource])));
        }
      }
      for (let resource = 0; resource < room.length; resource++) {
        move(resource, -step);
        if (round >= ROUNDS / 2) average[resource] += prices[resource] / (ROUNDS / 2);
      }
    }
    return average;
  };
}
