/**
 * The best menu for a few kinds of buyer, by branch and bound over the bundle that each is to take.
 * The highest prices at which none prefers another's are shortest paths, and only fall as kinds are added.
 */
import type { PriceRule } from '../../demand/demand.js';
import { ruleOf } from '../../demand/tariff.js';
import { contains, NOTHING, type Bundle } from '../../market/bundle.js';
import { valueOf } from '../../market/valuation.js';
import type { ValuedSamples } from '../inputs/valued-samples.js';
import type { Terms } from './buyers.js';

/** After so many partial menus, it settles for the best that it has found. */
const MOST_NODES = 40_000;

interface Pick {
  bundle: Bundle;
  cost: number;
  floor: number;
  /** For each kind. */
  values: number[];
}

/** Null unless it finds a menu with more profit than `toBeat`. Other bundles cost at least `others`. */
export function bestMenu(
  kinds: ValuedSamples,
  { cost, floor }: Terms,
  { step, toBeat, others }: { step: number; toBeat: number; others: PriceRule },
): PriceRule | null {
  const { valuations, weights, rowStart, bundle, bundles } = kinds;
  const floorOf = ruleOf(floor);
  const pickOf = (each: Bundle): Pick => ({
    bundle: each,
    cost: cost(each),
    floor: cost(each) < Infinity ? floorOf(each) : Infinity,
    values: valuations.map((valuation) => valueOf(valuation, each)),
  });
  const [nothing, picks] = [pickOf(NOTHING), bundles.map(pickOf)];
  const buyers = valuations
    .map((_, kind) => {
      const gain = (pick: Pick): number => pick.values[kind] - pick.cost;
      const own = Array.from(bundle.subarray(rowStart[kind], rowStart[kind + 1]), (id) => picks[id])
        .filter((pick) => pick.values[kind] >= pick.floor)
        .sort((a, b) => gain(b) - gain(a));
      return { kind, picks: [...own, nothing], most: weights[kind] * gain(own[0] ?? nothing) };
    })
    .sort((a, b) => b.most - a.most);

  const onStep = (amount: number): number => step * Math.floor(amount / step);
  const chosen: Pick[] = [];
  let best: { picks: Pick[]; prices: number[] } | undefined;
  let [nodes, most] = [0, toBeat + 1e-9 * Math.abs(toBeat)];

  /** Lowers prices until nobody envies another, and says whether they stay above their floors. */
  function settle(prices: number[]): boolean {
    for (let round = 0, isMoving = true; isMoving; round++) {
      if (round > prices.length) return false;
      isMoving = false;
      for (let a = 0; a < prices.length; a++) {
        const { kind } = buyers[a];
        for (let b = 0; b < prices.length; b++) {
          const limit = prices[b] + chosen[a].values[kind] - chosen[b].values[kind];
          if (limit >= prices[a]) continue;
          prices[a] = onStep(limit);
          if (prices[a] < chosen[a].floor) return false;
          isMoving = true;
        }
      }
    }
    return true;
  }

  /** The most that a kind could still bring, given what the menu so far lets them keep. */
  function hopeOf({ kind, picks: [first] }: (typeof buyers)[number], prices: number[]): number {
    let kept = 0;
    for (let at = 0; at < prices.length; at++)
      kept = Math.max(kept, chosen[at].values[kind] - prices[at]);
    return weights[kind] * Math.max(0, first.values[kind] - first.cost - kept);
  }

  function branch(before: number[]): void {
    const depth = before.length;
    for (const pick of buyers[depth].picks) {
      if (nodes++ > MOST_NODES) return;
      chosen[depth] = pick;
      const prices = [...before, onStep(pick.values[buyers[depth].kind])];
      if (!settle(prices)) continue;
      let bound = 0;
      buyers.forEach((buyer, at) => {
        bound +=
          at <= depth
            ? weights[buyer.kind] * (prices[at] - chosen[at].cost)
            : hopeOf(buyer, prices);
      });
      if (bound <= most) continue;
      if (depth + 1 < buyers.length) branch(prices);
      else [best, most] = [{ picks: chosen.slice(), prices }, bound];
    }
  }
  branch([]);
  if (!best) return null;

  const { picks: listed, prices } = best;
  const kept = buyers.map(({ kind }, at) => listed[at].values[kind] - prices[at]);
  return (each) => {
    if (each.length === 0) return 0;
    let [price, cap] = [others(each), Infinity];
    buyers.forEach(({ kind }, at) => {
      price = Math.max(price, onStep(valueOf(valuations[kind], each) - kept[at]) + step);
      if (contains(listed[at].bundle, each)) cap = Math.min(cap, prices[at]);
    });
    return Math.min(price, cap);
  };
}
