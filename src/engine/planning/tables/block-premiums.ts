/**
 * A bid for many items at once is all or nothing, which a plan for each item cannot see, and which
 * hindsight makes look safer than it is. So such bids are planned apart, as the option to keep
 * their items together until the buyer comes, or until the others are the better bet.
 */
import type { PriceRule } from '../../demand/demand.js';
import { contains, sortedBundle, type Bundle } from '../../market/bundle.js';
import type { Situation } from '../../market/situation.js';
import type { Entry } from '../../optimum/linear-program.js';
import { hasRoom, resourcesOf, take } from '../../optimum/packing.js';
import { GainCurve, type Gain } from '../inputs/gain-curve.js';
import { roomOf } from '../inputs/resource-prices.js';
import type { LargeBid, LargeBuyers } from './large-buyers.js';
import type { Planner } from './planner.js';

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
      (at) =>
        hasRoom(room, own[at].needs) && own[at].takers.some(({ segment }) => toCome[segment] > 0),
    );
    if (open.length === 0) return null;
    const blocks = open.map((at) => own[at]);
    // Buyers who want different blocks may together be worth waiting for, though none is alone.
    if (open.length > 1) blocks.push(blockOf(unionOf(open.map((at) => bundles[at]))));
    const options = blocks
      .filter(({ needs }) => hasRoom(room, needs))
      .map((block) => ({ ...block, kept: 0, premium: 0 }));
    const now = plan.replay(room, toCome, ({ segment, count }, values) => {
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
    const most = held.reduce((sum, { premium }) => sum + premium, 0);
    const spare = room.slice();
    for (const { needs } of held) take(spare, needs);
    return (bundle) => {
      const sold = needsOf(bundle);
      // While the blocks are kept, the rest of the stock is that much scarcer.
      const scarcer = sold.reduce((sum, [resource, units]) => {
        const some = Math.min(units, spare[resource]);
        return (
          sum +
          Math.max(
            0,
            now.cost(resource, spare[resource], some) - now.cost(resource, room[resource], some),
          )
        );
      }, 0);
      take(room, sold);
      const lost = held.reduce(
        (sum, { needs, premium }) => sum + (hasRoom(room, needs) ? 0 : premium),
        0,
      );
      take(room, sold, -1);
      return Math.max(lost, Math.min(scarcer, most));
    };
  };
}

/** What a block is worth before so many bidders, if it is worth `later` after them. */
function waitedFor(later: number, bidders: number, curve?: GainCurve): number {
  let worth = later;
  for (let left = bidders; curve && left > 0;) {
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
      if (premium <= 0 || !hasRoom(left, needs) || takers.every((bid) => awaited.has(nameOf(bid))))
        return false;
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
  return new Map(
    [...bySegment].map(([segment, rows]) => [segment, new GainCurve([...rows.values()])]),
  );
}

function unionOf(bundles: readonly Bundle[]): Bundle {
  const units = new Map<number, number>();
  for (const bundle of bundles) {
    bundle.forEach((item, at) =>
      units.set(item, Math.max(units.get(item) ?? 0, at + 1 - bundle.indexOf(item))),
    );
  }
  return sortedBundle([...units].flatMap(([item, count]) => Array<number>(count).fill(item)));
}
