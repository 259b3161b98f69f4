/** Searches for the fixed prices that do best, which is what a seller would use without Sibyl. */
import { sumOver } from '../../engine/market/bundle.js';
import { fullStock } from '../../engine/market/stock.js';
import type { Bid } from '../../engine/market/valuation.js';
import { itemCosts } from '../../engine/planning/item-by-item/item-costs.js';
import { gridSearch } from '../../engine/planning/revenue/grid-search.js';
import { typicalValues } from '../../engine/planning/revenue/virtual-values.js';
import type { Setting } from '../../engine/policies/policy.js';
import type { Goal } from '../play/goal.js';
import { drawPilots, type Pilots } from './pilots.js';

/** In minor units. */
export interface FittedPrices {
  /** One markup a unit over every reserve. */
  flat: Record<Goal, number>;
  /** A price for a unit of each item. */
  list: Record<Goal, number[]>;
}

/** The search of single items stops after this many steps, which is about a second. */
const BUDGET_STEPS = 2e8;
const MOST_SWEEPS = 5;
/** A sweep that gains less than this share is the last. */
const SETTLED = 0.002;
/** An item's price is sought among those at which up to so many times its stock is wanted. */
const DEMAND_OVER_STOCK = 6;

export function fitPrices({ market, samples, stream }: Setting, runs: number): FittedPrices {
  const pilots = drawPilots(market, runs, stream('price list'));
  const reserves = market.items.map(({ reserve }) => reserve);
  const everyone = {
    segment: 0,
    turn: 0,
    remaining: fullStock(market),
    toCome: market.segments.map(({ count }) => count),
  };
  const costs = itemCosts(market, samples)(everyone, stream('price list', 'costs'));
  const scarcity = reserves.map((reserve, item) => costs[item] - reserve);
  const bySegment = samples.map((set) => typicalValues(market, set));
  const worth = reserves.map((_, item) => Math.max(...bySegment.map((values) => values[item])));

  const fit = (goal: Goal): { flat: number; list: number[] } => {
    const search = new Search(pilots, goal);
    const flat = search.along(
      reserves,
      reserves.map(() => 1),
    );
    const scarce = search.along(reserves, scarcity);
    const starts = [
      flat,
      search.along(reserves, worth),
      scarce,
      search.along(scarce.prices, worth),
    ];
    const start = starts.reduce((a, b) => (b.result > a.result ? b : a));
    return { flat: flat.prices[0] - reserves[0], list: search.itemByItem(start).prices };
  };
  const [welfare, revenue] = [fit('welfare'), fit('revenue')];
  return {
    flat: { welfare: welfare.flat, revenue: revenue.flat },
    list: { welfare: welfare.list, revenue: revenue.list },
  };
}

interface Tried {
  prices: number[];
  result: number;
}

/** Tries only the prices at which some bidder is just willing to buy. */
class Search {
  private steps = 0;

  constructor(
    private readonly pilots: Pilots,
    private readonly goal: Goal,
  ) {}

  /** The best prices that are `from` plus a multiple of `shape`. */
  along(from: readonly number[], shape: readonly number[]): Tried {
    const multiples = this.pilots.offers.map(
      ({ bundle, value }) => (value - sumOver(bundle, from)) / sumOver(bundle, shape),
    );
    const points = multiples.filter((multiple) => multiple > 0 && multiple < Infinity);
    const pricesAt = (multiple: number): number[] =>
      from.map((price, item) => price + Math.floor(multiple * shape[item] + 1e-6));
    return this.bestOf(
      this.pilots,
      Float64Array.from(new Set([0, ...points])).sort(),
      pricesAt,
      16,
    );
  }

  /** Sets each item's price in turn to the best one given the others, until that gains little. */
  itemByItem(start: Tried): Tried {
    const { market, offers } = this.pilots;
    const holding = market.items.map((): Bid[] => []);
    for (const offer of offers) for (const item of new Set(offer.bundle)) holding[item].push(offer);
    // The items with most at stake go first, in case the budget runs out.
    const stake = (item: number): number => start.prices[item] * market.items[item].stock;
    const items = [...holding.keys()].sort((a, b) => stake(b) - stake(a));
    const parts = this.pilots.byItem();
    let best = start;
    for (
      let sweep = 0, before = -1;
      sweep < MOST_SWEEPS && best.result > before * (1 + SETTLED);
      sweep++
    ) {
      before = best.result;
      for (const item of items) {
        if (this.steps > BUDGET_STEPS) return best;
        const { prices } = best;
        const points = this.pointsOf(item, holding[item], prices);
        const part = parts[item];
        const tried = this.bestOf(part, points, (price) => prices.with(item, price), 8);
        const gain =
          tried.result - (part === this.pilots ? best.result : part.result(this.goal, prices));
        if (gain > 0) best = { prices: tried.prices, result: best.result + gain };
      }
    }
    return best;
  }

  /** Repeats are kept, so that a search lands on an amount that many bid. */
  private pointsOf(item: number, offers: readonly Bid[], prices: readonly number[]): Float64Array {
    const { market, auctions, offers: all } = this.pilots;
    const { reserve, stock } = market.items[item];
    const points = offers.map(({ bundle, value }) => {
      const units = bundle.lastIndexOf(item) - bundle.indexOf(item) + 1;
      return prices[item] + Math.floor((value - sumOver(bundle, prices)) / units);
    });
    // A bidder with several offers takes one at most.
    const offersEach = all.length / (auctions.reduce((sum, { length }) => sum + length, 0) || 1);
    const wanted = Math.ceil(DEMAND_OVER_STOCK * Math.max(1, stock) * auctions.length * offersEach);
    const highest = Float64Array.from(points.filter((price) => price > reserve))
      .sort()
      .slice(-wanted);
    return Float64Array.from([reserve, ...highest, (highest.at(-1) ?? reserve) + 1]);
  }

  private bestOf(
    pilots: Pilots,
    points: Float64Array,
    pricesAt: (point: number) => number[],
    steps: number,
  ): Tried {
    const results = new Map<number, number>();
    const resultAt = (index: number): number => {
      const known = results.get(points[index]);
      if (known !== undefined) return known;
      const result = pilots.result(this.goal, pricesAt(points[index]));
      this.steps += pilots.size;
      results.set(points[index], result);
      return result;
    };
    const best = gridSearch(points.length, resultAt, steps);
    return { prices: pricesAt(points[best]), result: resultAt(best) };
  }
}
