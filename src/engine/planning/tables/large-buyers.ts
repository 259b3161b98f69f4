/**
 * A bid for many items at once is all or nothing, which a plan for each item cannot see, and which
 * hindsight makes look safer than it is. So such bids are planned apart, as the option to keep
 * their items together until the buyer comes, or until the others are the better bet.
 */
import type { PriceRule } from '../../demand/demand.js';
import { bundleKey, contains, reserveOf, sortedBundle, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import { feasibility, fullStock } from '../../market/stock.js';
import type { Valuation } from '../../market/valuation.js';
import type { Entry } from '../../optimum/linear-program.js';
import { hasRoom, resourcesOf, take } from '../../optimum/packing.js';
import { GainCurve, type Gain } from '../inputs/gain-curve.js';
import { roomOf } from '../inputs/resource-prices.js';
import type { Planner } from './planner.js';

/** A large bundle has this many different items, and so many times the units of the mean bid. */
const [LEAST_ITEMS, TIMES_THE_MEAN] = [4, 2.5];
const MOST_BUNDLES = 48;

export interface LargeBuyers {
  /** The samples without their large bids. */
  ordinary: readonly Samples[];
  bundles: Bundle[];
  bids: LargeBid[];
}

interface LargeBid {
  segment: number;
  row: number;
  bundle: Bundle;
  gain: number;
  mass: number;
}

export function largeBuyers(catalogue: Catalogue, samples: readonly Samples[]): LargeBuyers {
  const least = Math.max(LEAST_ITEMS, TIMES_THE_MEAN * meanSize(catalogue, samples));
  const isFeasible = feasibility(catalogue, fullStock(catalogue));
  const byBundle = new Map<string, { bundle: Bundle; bids: LargeBid[]; stake: number }>();
  samples.forEach(({ valuations, weights }, segment) =>
    valuations.forEach(({ bids }, row) => {
      for (const { bundle, value } of bids) {
        if (bundle.length < least || new Set(bundle).size < LEAST_ITEMS) continue;
        const gain = value - reserveOf(catalogue, bundle);
        if (gain <= 0 || !isFeasible(bundle)) continue;
        const entry = byBundle.get(bundleKey(bundle)) ?? { bundle, bids: [], stake: 0 };
        byBundle.set(bundleKey(bundle), entry);
        entry.bids.push({ segment, row, bundle, gain, mass: weights[row] });
        entry.stake += Math.max(1, catalogue.segments[segment].count) * weights[row] * gain;
      }
    }),
  );
  const chosen = [...byBundle.values()].sort((a, b) => b.stake - a.stake).slice(0, MOST_BUNDLES);
  if (chosen.length === 0) return { ordinary: samples, bundles: [], bids: [] };
  const keys = new Set(chosen.map(({ bundle }) => bundleKey(bundle)));
  const without = (valuation: Valuation): Valuation => ({
    ...valuation,
    bids: valuation.bids.filter(({ bundle }) => bundle.length < least || !keys.has(bundleKey(bundle))),
  });
  return {
    ordinary: samples.map(({ valuations, weights }) => ({ valuations: valuations.map(without), weights })),
    bundles: chosen.map(({ bundle }) => bundle),
    bids: chosen.flatMap(({ bids }) => bids),
  };
}

/** Over the expected bidders, each by their smallest bid. A clause counts as a bid for one unit. */
function meanSize({ segments }: Catalogue, samples: readonly Samples[]): number {
  let [units, bidders] = [0, 0];
  samples.forEach(({ valuations, weights }, segment) =>
    valuations.forEach(({ bids, clauses }, row) => {
      if (bids.length + clauses.length === 0) return;
      const mass = segments[segment].count * weights[row];
      units += mass * Math.min(clauses.length > 0 ? 1 : Infinity, ...bids.map(({ bundle }) => bundle.length));
      bidders += mass;
    }),
  );
  return units / bidders || 1;
}

/** Units that may be kept together, for the bids that fit in them. */
interface Block {
  needs: Entry[];
  takers: LargeBid[];
  /** For each segment, what its bidder would gain from the block. */
  curves: Map<number, GainCurve>;
}

/** What it costs to break up the blocks that are worth keeping, or null where there are none. */
export function blockPremiums(
  { bundles, bids }: LargeBuyers,
  { catalogue, best: { plan } }: Planner,
): (situation: Situation) => PriceRule | null {
  const { needsOf } = resourcesOf(catalogue);
  const blockOf = (bundle: Bundle): Block => {
    const takers = bids.filter((bid) => contains(bundle, bid.bundle));
    return { needs: needsOf(bundle), takers, curves: curvesOf(takers) };
  };
  const own = bundles.map(blockOf);

  return ({ remaining, toCome }) => {
    const room = roomOf(catalogue, remaining);
    const open = [...own.keys()].filter(
      (at) => hasRoom(room, own[at].needs) && own[at].takers.some(({ segment }) => toCome[segment] > 0),
    );
    if (open.length === 0) return null;
    const blocks = open.map((at) => own[at]);
    // Buyers who want different blocks may together be worth waiting for, though none is alone.
    if (open.length > 1) blocks.push(blockOf(unionOf(open.map((at) => bundles[at]))));
    const options = blocks
      .filter(({ needs }) => hasRoom(room, needs))
      .map((block) => ({ ...block, kept: 0, premium: 0 }));
    plan.replay(room, toCome, ({ segment, count }, values) => {
      for (const option of options) {
        const released = option.needs.reduce(
          (sum, [resource, units]) => sum + values.cost(resource, room[resource], units),
          0,
        );
        option.kept = Math.max(released, waitedFor(option.kept, count, option.curves.get(segment)));
        option.premium = option.kept - released;
      }
    });
    const held = bestApart(options, room);
    if (held.length === 0) return null;
    return (bundle) => {
      const left = room.slice();
      take(left, needsOf(bundle));
      return held.reduce((sum, { needs, premium }) => sum + (hasRoom(left, needs) ? 0 : premium), 0);
    };
  };
}

/** What a block is worth before so many bidders, if it is worth `later` after them. */
function waitedFor(later: number, bidders: number, curve?: GainCurve): number {
  let worth = later;
  for (let left = bidders; curve && left > 0; ) {
    const step = Math.min(left, Math.max(1, 0.1 / curve.massAbove(worth), bidders / 1_000));
    worth = Math.min(Math.max(worth, curve.gains[0]), worth + step * curve.surplusAt(worth));
    left -= step;
  }
  return worth;
}

/** From the highest premium down, the blocks that fit together and wait for different buyers. */
function bestApart<Option extends Block & { premium: number }>(
  options: Option[],
  room: readonly number[],
): Option[] {
  const left = room.slice();
  const awaited = new Set<string>();
  const nameOf = ({ segment, row }: LargeBid): string => `${segment} ${row}`;
  return options
    .sort((a, b) => b.premium - a.premium)
    .filter(({ premium, needs, takers }) => {
      if (premium <= 0 || !hasRoom(left, needs) || takers.every((bid) => awaited.has(nameOf(bid)))) return false;
      take(left, needs);
      for (const bid of takers) awaited.add(nameOf(bid));
      return true;
    });
}

/** A bidder counts once, by their best bid. */
function curvesOf(takers: readonly LargeBid[]): Map<number, GainCurve> {
  const bySegment = new Map<number, Map<number, Gain>>();
  for (const bid of takers) {
    const rows = bySegment.get(bid.segment) ?? new Map<number, Gain>();
    bySegment.set(bid.segment, rows);
    if (bid.gain > (rows.get(bid.row)?.gain ?? 0)) rows.set(bid.row, bid);
  }
  return new Map([...bySegment].map(([segment, rows]) => [segment, new GainCurve([...rows.values()])]));
}

function unionOf(bundles: readonly Bundle[]): Bundle {
  const units = new Map<number, number>();
  for (const bundle of bundles) {
    bundle.forEach((item, at) => units.set(item, Math.max(units.get(item) ?? 0, at + 1 - bundle.indexOf(item))));
  }
  return sortedBundle([...units].flatMap(([item, count]) => Array<number>(count).fill(item)));
}
