import type { PriceRule } from '../../demand/demand.js';
import { reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import type { Entry } from '../../optimum/linear-program.js';
import { hasRoom, resourcesOf, type Resources } from '../../optimum/packing.js';
import { weightedPicker, type Random } from '../../random.js';
import { countBids, tabulateBids } from '../inputs/bid-table.js';
import { meanBundleSize } from '../inputs/market-links.js';
import { roomOf } from '../inputs/resource-prices.js';
import { FUTURES_LIMITS } from '../inputs/size-limits.js';
import { PackingBeam, type CodedBid, type Packings } from './packing-beam.js';
import { PackingIndex } from './packing-index.js';
import { StockBits } from './stock-bits.js';

const BEAM_WIDTH = 128;
/** A beam that is not exact keeps enough different packings only if they are short. */
const MOST_WINNERS = 5;
/** Packings are ranked at this share of what a unit has earned in the futures so far. */
const RANKING_PRICE = 0.8;
/** Hindsight overstates what an online seller makes of a unit: by about this, for a last one. */
const HINDSIGHT = 0.12;

export interface FutureDraws {
  /** How many futures to pack, given the bids in each and the steps that packing has taken so far. */
  count(bids: number, steps: number): number;
  /** Draws the bidders of one segment in one future. */
  streamOf(future: number, segment: number): Random;
}

/**
 * The cost of a bundle as the mean of what the best packing of each sampled future loses by its
 * sale. This sees that items are worth more together, which a price for each item cannot.
 * It gives null for a turn that is too large to pack.
 */
export function sampledFutures(
  catalogue: Catalogue,
  samples: readonly Samples[],
): (situation: Situation, draws: FutureDraws) => Plan | null {
  const bidCounts = samples.map((set) => countBids(catalogue, set));
  if (catalogue.items.length > FUTURES_LIMITS.items || sum(bidCounts) > FUTURES_LIMITS.bids)
    return () => null;
  const resources = remembering(resourcesOf(catalogue));
  const segments = samples.map((set) => bidSource(catalogue, resources, set));
  const bundleSize = meanBundleSize(samples);

  return ({ remaining, toCome }, draws) => {
    const units = sum(remaining);
    const states = remaining.reduce((count, left) => count * (left + 1), 1);
    const bids = sum(toCome.map((n, at) => (n * bidCounts[at]) / samples[at].valuations.length));
    const isShort = units / bundleSize <= MOST_WINNERS;
    if (bids > FUTURES_LIMITS.bidsInAFuture || !(isShort || states <= 2 * BEAM_WIDTH)) return null;

    const room = roomOf(catalogue, remaining);
    const code = new StockBits(room);
    const beam = new PackingBeam(code, BEAM_WIDTH);
    const drawers = toCome.map((count, at) => count > 0 && segments[at](room, code));
    const futures: Packings[] = [];
    let total = 0;
    while (futures.length < draws.count(bids, beam.steps)) {
      const unitPrice = (RANKING_PRICE * total) / (futures.length * units) || 0;
      const bidders = drawers.flatMap((drawBids, at) => {
        if (!drawBids) return [];
        const random = draws.streamOf(futures.length, at);
        return Array.from({ length: toCome[at] }, () => drawBids(random, unitPrice));
      });
      const future = beam.pack(bidders);
      total += future.gains[0];
      futures.push(future);
    }

    const depth = units / remaining.filter((left) => left > 0).length || 1;
    return planOf(catalogue, resources, code, futures, 1 - HINDSIGHT / Math.sqrt(depth));
  };
}

function remembering({ capacities, needsOf }: Resources): Resources {
  const known = new WeakMap<Bundle, Entry[]>();
  return {
    capacities,
    needsOf(bundle) {
      let needs = known.get(bundle);
      if (!needs) known.set(bundle, (needs = needsOf(bundle)));
      return needs;
    },
  };
}

interface Plan {
  cost: PriceRule;
  /** The numbers that it keeps. */
  footprint: number;
}

function planOf(
  catalogue: Catalogue,
  resources: Resources,
  code: StockBits,
  futures: readonly Packings[],
  discount: number,
): Plan {
  const index = new PackingIndex(code, futures);
  // Keyed by the array itself, since turns ask about the same few thousand of the samples'.
  const known = new WeakMap<Bundle, number>();
  const costOf: PriceRule = (bundle) => {
    const lost = index.lossBy(resources.needsOf(bundle));
    return reserveOf(catalogue, bundle) + (discount * lost) / futures.length;
  };
  return {
    cost(bundle) {
      let cost = known.get(bundle);
      if (cost === undefined) known.set(bundle, (cost = costOf(bundle)));
      return cost;
    },
    footprint: sum(futures.map(({ rooms, gains }) => 50 + 2 * (rooms.length + gains.length))),
  };
}

/** One random bidder's bids that fit the room. */
type DrawBids = (random: Random, unitPrice: number) => CodedBid[];

function bidSource(
  catalogue: Catalogue,
  resources: Resources,
  samples: Samples,
): (room: readonly number[], code: StockBits) => DrawBids {
  const { bundles, rowStart, bundle, net, weights } = tabulateBids(catalogue, samples);
  const needs = bundles.map(resources.needsOf);
  const pick = weightedPicker(weights);
  return (room, code) => {
    const coded = needs.map((entries) => (hasRoom(room, entries) ? code.encode(entries) : null));
    return (random, unitPrice) => {
      const row = pick(random);
      const bids: CodedBid[] = [];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const [gain, id] = [net[entry], bundle[entry]];
        const needs = coded[id];
        if (needs) bids.push({ needs, gain, merit: gain - unitPrice * bundles[id].length });
      }
      return bids;
    };
  };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
