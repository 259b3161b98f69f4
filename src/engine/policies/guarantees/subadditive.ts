import { z } from 'zod';
import { reserveOf, subsetsOf, type Bundle } from '../../market/bundle.js';
import { expectedBidders } from '../../market/catalogue.js';
import { feasibility, fullStock } from '../../market/stock.js';
import { valueOf } from '../../market/valuation.js';
import { favourite } from '../../demand/demand.js';
import { settle } from '../../reduction/odds.js';
import { weightedPicker, type Random } from '../../random.js';
import { definePolicy, unfit, type Policy, type Setting } from '../policy.js';
import { nameOf, requireNoLimits, requireSingleUnits } from './market-shape.js';
import { tabulateRequests, type Requests } from './requests.js';
import { plannedBidders, type Deal } from './scenarios.js';

const kind = 'subadditive';

/** Arrivals take their heights from a pool, as large as the steps of branching allow. */
const POOL_STEPS = 4e6;
const LARGEST_POOL = 2_000;
const SMALLEST_POOL = 100;
const MOST_STEPS = 2e8;
const DECISIONS = 4_000;
/** A bid is checked against each way to split it in two. */
const MOST_UNITS_IN_BID = 10;

/** docs/guarantees.md has the construction and its proof. */
export const subadditive = (deal: Deal): Policy =>
  definePolicy({
    kind,
    title: 'Subadditive bidders',
    summary: 'For bundles worth at most their parts. Gets nearly 1/6 of the best in hindsight.',
    group: 'guarantee',
    options: z.strictObject({
      delta: z.number().min(0.001).max(0.5).default(0.05).meta({
        title: 'Share of bidders passed over',
        description: 'The guarantee is (1 − this share)/6. A smaller share takes longer to plan.',
      }),
    }),
    prepare(setting, { delta }) {
      const { market, stream } = setting;
      requireSingleUnits(kind, market);
      requireNoLimits(kind, market);
      requireSubadditive(setting);
      const stepsInDraw = (market.items.length * expectedBidders(market)) / delta;
      if (stepsInDraw * SMALLEST_POOL > MOST_STEPS) {
        const most = Math.round((MOST_STEPS * delta) / SMALLEST_POOL);
        throw unfit(kind, `items times bidders may come to at most ${most}; use "auto"`);
      }
      const requests = tabulateRequests(kind, setting, deal);
      const drawHeights = heightDrawer(setting, requests, delta);
      const length = Math.max(SMALLEST_POOL, Math.min(LARGEST_POOL, POOL_STEPS / stepsInDraw));
      const pool = Array.from({ length }, (_, at) => drawHeights(stream('heights', at)));

      return {
        draw(coins) {
          const bars = drawHeights(coins);
          return {
            ruleFor: ({ segment, remaining }) => ({
              draws: DECISIONS,
              decide(valuation, random) {
                if (random() < delta) return [];
                const heights = pool[Math.floor(random() * pool.length)];
                const granted = settle(requests.of(segment, valuation, random), random).filter(
                  (item) => remaining[item] > 0 && heights[item] >= bars[item],
                );
                const price = (bundle: Bundle): number =>
                  bundle.every((item) => granted.includes(item))
                    ? reserveOf(market, bundle)
                    : Infinity;
                return favourite(valuation, price, true);
              },
            }),
          };
        },
      };
    },
  });

/**
 * The root of a tree holds every item. A node has a child for each bidder, holding those of its
 * items that a fresh request names. An item's height is the depth of the last node that holds it.
 * An item has at most 1 - delta children on average, so the tree ends.
 */
function heightDrawer(
  { market }: Setting,
  requests: Requests,
  delta: number,
): (random: Random) => number[] {
  const bidders = plannedBidders(market);
  const drawers = requests.bySegment.map(({ prizes }) => {
    const pick = weightedPicker([delta, ...prizes.map(({ chance }) => (1 - delta) * chance)]);
    const bundles = [[], ...prizes.map(({ outcome }) => outcome)];
    return (random: Random): Bundle => bundles[pick(random)];
  });
  return (random) => {
    const heights = market.items.map(() => 0);
    let level: Bundle[] = [heights.map((_, item) => item)];
    for (let depth = 0; level.length > 0; depth++) {
      const children: Bundle[] = [];
      for (const node of level) {
        for (const item of node) heights[item] = depth;
        for (const segment of bidders) {
          const child = drawers[segment](random).filter((item) => node.includes(item));
          if (child.length > 0) children.push(child);
        }
      }
      level = children;
    }
    return heights;
  };
}

/** Clauses are subadditive by their form. Bids are when no split of one loses value. */
function requireSubadditive({ market, samples }: Setting): void {
  const isFeasible = feasibility(market, fullStock(market));
  market.segments.forEach(({ id }, segment) => {
    for (const valuation of samples[segment].valuations) {
      for (const { bundle, value } of valuation.bids) {
        if (bundle.length < 2 || !isFeasible(bundle)) continue;
        const refusal = (fault: string) =>
          unfit(kind, `segment "${id}" bids on ${nameOf(market, bundle)}, ${fault}`);
        if (bundle.length > MOST_UNITS_IN_BID) {
          throw refusal(`and only bids on up to ${MOST_UNITS_IN_BID} items can be checked`);
        }
        for (const part of subsetsOf(bundle.slice(1))) {
          const rest = bundle.filter((item) => !part.includes(item));
          if (valueOf(valuation, part) + valueOf(valuation, rest) >= value) continue;
          throw refusal(`for more than ${nameOf(market, rest)} and ${nameOf(market, part)} apart`);
        }
      }
    }
  });
}
