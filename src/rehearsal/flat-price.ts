import { reserveOf } from '../engine/market/bundle.js';
import { expectedBidders, type Catalogue } from '../engine/market/catalogue.js';
import type { Market } from '../engine/market/market.js';
import { offersOf } from '../engine/market/valuation.js';
import { gridSearch } from '../engine/planning/revenue/grid-search.js';
import type { Random } from '../engine/random.js';
import { drawBidders, type Bidder } from './simulated-sale.js';
import { sellAtFlatPrice } from './sellers.js';

/** Each price is tried on about this many bidders, in at least `LEAST_PILOT_RUNS` auctions. */
const PILOT_BIDDERS = 8_000;
const LEAST_PILOT_RUNS = 8;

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
    markups[gridSearch(markups.length, (index) => totalsAt(index)[goal])];
  return { welfare: bestFor('welfare'), revenue: bestFor('revenue') };
}

/** The markups at which some bidder is just willing to buy, in rising order. */
function turningPoints(catalogue: Catalogue, bidders: readonly Bidder[]): Float64Array {
  const markups = new Set([0]);
  for (const { valuation } of bidders) {
    for (const { bundle, value } of offersOf(valuation)) {
      const net = value - reserveOf(catalogue, bundle);
      if (net > 0 && bundle.length > 0) markups.add(Math.floor(net / bundle.length));
    }
  }
  return Float64Array.from(markups).sort();
}
