import { reserveOf } from '../market/bundle.js';
import { expectedBidders, type Catalogue } from '../market/catalogue.js';
import type { Market } from '../market/market.js';
import type { Random } from '../random.js';
import { drawBidders, type Bidder } from './sale.js';
import { sellAtFlatPrice } from './sellers.js';

/** Each price is tried on about this many bidders, in at least `LEAST_PILOT_RUNS` auctions. */
const PILOT_BIDDERS = 8_000;
const LEAST_PILOT_RUNS = 8;
const GRID_STEPS = 8;
const ZOOMS = 5;

type Goal = 'welfare' | 'revenue';

/**
 * The markup a unit that does best for each goal. It is fitted, like the menus that it is compared
 * with, to the seller's samples, and never to the bidders that will judge it.
 */
export function bestFlatPrices(market: Market, random: Random): Record<Goal, number> {
  const runs = Math.max(LEAST_PILOT_RUNS, Math.round(PILOT_BIDDERS / expectedBidders(market)));
  const pilots = Array.from({ length: runs }, () =>
    drawBidders(market, market.distributions, random),
  );
  const markups = turningPoints(market, pilots.flat());
  const tried = new Map<number, Record<Goal, number>>();
  const totalsAt = (index: number): Record<Goal, number> => {
    const totals = tried.get(index) ?? { welfare: 0, revenue: 0 };
    for (const bidders of tried.has(index) ? [] : pilots) {
      const { welfare, revenue } = sellAtFlatPrice(market, bidders, markups[index]);
      totals.welfare += welfare;
      totals.revenue += revenue;
    }
    tried.set(index, totals);
    return totals;
  };
  const bestFor = (goal: Goal): number =>
    markups[peakOf(markups.length, (index) => totalsAt(index)[goal])];
  return { welfare: bestFor('welfare'), revenue: bestFor('revenue') };
}

/** The markups at which some bidder is just willing to buy, in rising order. */
function turningPoints(catalogue: Catalogue, bidders: readonly Bidder[]): Float64Array {
  const markups = new Set([0]);
  const add = (net: number, units: number): unknown =>
    net > 0 && units > 0 && markups.add(Math.floor(net / units));
  for (const { valuation } of bidders) {
    for (const { bundle, value } of valuation.bids) {
      add(value - reserveOf(catalogue, bundle), bundle.length);
    }
    for (const { items, values } of valuation.clauses) {
      items.forEach((item, at) =>
        add(Math.min(values[at], valuation.budget) - catalogue.items[item].reserve, 1),
      );
    }
  }
  return Float64Array.from(markups).sort();
}

/** Searches a grid, then finer ones around the best point so far. */
function peakOf(count: number, score: (index: number) => number): number {
  let [best, low, high] = [0, 0, count - 1];
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const step = (high - low) / (zoom === 0 ? 2 * GRID_STEPS : GRID_STEPS / 2);
    for (let at = low; at < high + 0.5; at += Math.max(1, step)) {
      if (score(Math.round(at)) > score(best)) best = Math.round(at);
    }
    [low, high] = [
      Math.max(0, best - Math.ceil(step)),
      Math.min(count - 1, best + Math.ceil(step)),
    ];
  }
  return best;
}
