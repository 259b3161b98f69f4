import { z } from 'zod';
import { definePolicy, unfit } from '../policy.js';
import { requireOneItem, wantedBundles } from './market-shape.js';
import { barFor, chanceToClear, gainCurves, lastWhere, sellOver } from './one-item.js';
import { plannedBidders } from './scenarios.js';

const kind = 'magician';

/** Bidders times units: the steps of following the law of the number sold through one sale. */
const MOST_STEPS = 20_000_000;

/** Lets a bidder in while fewer than `sold` units are gone, and with `chance` at exactly `sold`. */
interface Gate {
  sold: number;
  chance: number;
}

export const magician = definePolicy({
  kind,
  title: 'Magician',
  summary: 'Sells k like units, one to a bidder. Gets 1 − 1/√(k + 3) of the best in hindsight.',
  group: 'guarantee',
  options: z.strictObject({}),
  prepare(setting) {
    const { market } = setting;
    requireOneItem(kind, market);
    wantedBundles(kind, setting, 1);
    const { stock } = market.items[0];
    const units = Math.min(stock, ...market.limits.map(({ max }) => max));
    const plan = plannedBidders(market);
    if (plan.length * Math.min(units, plan.length) > MOST_STEPS) {
      throw unfit(kind, `bidders times units may come to at most ${MOST_STEPS}; use "auto"`);
    }

    const curves = gainCurves(setting);
    const demand = (chances: number[]): number =>
      market.segments.reduce((sum, { count }, at) => sum + count * chances[at], 0);
    const bar = barFor(curves, demand, units);
    const buys = curves.map((curve) => chanceToClear(curve, bar));
    const gatesOf = (order: number[], gamma: number): Gate[] =>
      gatesFor(
        order.map((segment) => buys[segment]),
        gamma,
      );

    // A known order allows the largest gamma that never needs a unit too many.
    const isOrderKnown = market.order !== null || market.segments.length === 1;
    const isFeasible = (gamma: number) => gatesOf(plan, gamma).every(({ sold }) => sold < units);
    const gamma = isOrderKnown ? lastWhere(isFeasible, 1, 24) : 1 - 1 / Math.sqrt(units + 3);
    const planned = isOrderKnown ? gatesOf(plan, gamma) : [];

    return {
      needsHistory: !isOrderKnown,
      ruleFor({ segment, turn, remaining, history = [] }) {
        const arrived = [...history.map((past) => past.segment), segment];
        const gates = isOrderKnown ? planned : gatesOf(arrived.slice(0, plan.length), gamma);
        // Nothing is kept back from bidders beyond the plan.
        const gate = gates[turn] ?? { sold: units, chance: 0 };
        const sold = stock - remaining[0];
        const chance = sold === gate.sold ? gate.chance : Number(sold < gate.sold);
        return { decide: sellOver(market, bar, sold < units ? chance : 0) };
      },
    };
  },
});

/**
 * Follows the law of the number sold, and opens each bidder's gate with probability `gamma` in
 * all, on the lowest counts first. `buys` is each bidder's chance of buying once let in.
 */
function gatesFor(buys: readonly number[], gamma: number): Gate[] {
  const law = [1];
  return buys.map((buy) => {
    let sold = 0;
    let wanting = gamma;
    while (sold < law.length - 1 && law[sold] < wanting) wanting -= law[sold++];
    const chance = Math.min(1, wanting / law[sold]);
    for (let count = sold; count >= 0; count--) {
      const moved = law[count] * buy * (count === sold ? chance : 1);
      law[count] -= moved;
      law[count + 1] = (law[count + 1] ?? 0) + moved;
    }
    return { sold, chance };
  });
}
