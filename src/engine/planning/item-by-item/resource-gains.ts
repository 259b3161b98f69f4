import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { biddenChoices, hasRoom, resourcesOf, type Choice } from '../../optimum/packing.js';
import { worthOfItems } from '../inputs/clause-gains.js';
import { GainCurve, type Gain } from '../inputs/gain-curve.js';
import { itemPricesOf } from '../inputs/resource-prices.js';

/** For each resource, and each segment with a use for it: what a unit is worth to a bidder. */
export type ResourceCurves = Map<number, GainCurve>[];

/** Gives the curves when every other resource can be bought at its price, while there is room. */
export function resourceGains(
  catalogue: Catalogue,
  samples: readonly Samples[],
): (room: readonly number[], prices: Float64Array) => ResourceCurves {
  const resources = resourcesOf(catalogue);
  const singles = catalogue.items.map((_, item) => resources.needsOf([item]));
  const choices = samples.map(({ valuations }) =>
    valuations.map((valuation) => biddenChoices(catalogue, resources, valuation)),
  );
  const cap = catalogue.maxUnitsPerBidder ?? Infinity;

  return (room, prices) => {
    const itemPrices = itemPricesOf(catalogue, prices).map((price, item) =>
      hasRoom(room, singles[item]) ? price : Infinity,
    );
    const curves: ResourceCurves = room.map(() => new Map());
    const byResource = new GainsByResource(room, prices);
    samples.forEach(({ valuations, weights }, segment) => {
      valuations.forEach((valuation, row) => {
        if (valuation.clauses.length === 0)
          return byResource.add(choices[segment][row], weights[row]);
        for (const [item, worth] of worthOfItems(valuation, itemPrices, cap)) {
          const gain = worth - catalogue.items[item].reserve;
          if (gain > 0) byResource.add([{ gain, needs: singles[item] }], weights[row]);
        }
      });
      for (const [resource, gains] of byResource.drain()) {
        curves[resource].set(segment, new GainCurve(gains));
      }
    });
    return curves;
  };
}

/** The part of a bundle's lead that its units share evenly; the rest goes by their prices. */
const EVEN_SHARE = 0.25;

type Alternative = Pick<Choice, 'gain' | 'needs'>;

class GainsByResource {
  private gains = new Map<number, Gain[]>();
  /** For the bidder in hand and each resource, 1 plus their best alternative that needs it. */
  private readonly bestWith: Int32Array;

  constructor(
    private readonly room: readonly number[],
    private readonly prices: Float64Array,
  ) {
    this.bestWith = new Int32Array(room.length);
  }

  /** A bidder who takes at most one of the alternatives. */
  add(alternatives: readonly Alternative[], weight: number): void {
    const { room, prices, bestWith } = this;
    const surpluses = alternatives.map(({ gain, needs }) => {
      if (!hasRoom(room, needs)) return -Infinity;
      for (const need of needs) gain -= prices[need[0]] * need[1];
      return gain;
    });
    alternatives.forEach(({ needs }, at) => {
      for (const need of needs) {
        if (surpluses[at] > (surpluses[bestWith[need[0]] - 1] ?? -Infinity))
          bestWith[need[0]] = at + 1;
      }
    });
    alternatives.forEach(({ gain: value, needs }, at) => {
      const cost = value - surpluses[at];
      const size = needs.reduce((sum, need) => sum + need[1], 0);
      for (const [resource, units] of needs) {
        if (bestWith[resource] !== at + 1) continue;
        bestWith[resource] = 0;
        const lead = surpluses[at] - bestWithout(alternatives, surpluses, resource);
        // A bundle's resources share its lead, or each would claim all of it.
        const share =
          cost > 0 ? ((1 - EVEN_SHARE) * prices[resource]) / cost + EVEN_SHARE / size : 1 / size;
        const gain = prices[resource] + share * lead;
        if (gain <= 0) continue;
        const list = this.gains.get(resource) ?? [];
        if (list.push({ gain, mass: weight * units }) === 1) this.gains.set(resource, list);
      }
    });
  }

  drain(): Map<number, Gain[]> {
    const { gains } = this;
    this.gains = new Map();
    return gains;
  }
}

function bestWithout(
  alternatives: readonly Alternative[],
  surpluses: readonly number[],
  resource: number,
): number {
  let best = 0;
  for (let at = 0; at < alternatives.length; at++) {
    if (surpluses[at] <= best) continue;
    if (alternatives[at].needs.every((need) => need[0] !== resource)) best = surpluses[at];
  }
  return best;
}
