import { favourite, type PriceRule } from '../../engine/demand/demand.js';
import { reserveOf } from '../../engine/market/bundle.js';
import { expectedBidders } from '../../engine/market/catalogue.js';
import type { Market } from '../../engine/market/market.js';
import { feasibility, fullStock } from '../../engine/market/stock.js';
import { offersOf, valueOf, type Bid, type Valuation } from '../../engine/market/valuation.js';
import type { Random } from '../../engine/random.js';
import { drawBidders } from '../play/bidders.js';
import type { Goal } from '../play/goal.js';

/** Auctions are drawn until they hold this many bidders or this many items in bids. */
const BIDDERS = 12_000;
const SIZE = 300_000;
const LEAST_AUCTIONS = 8;

/**
 * Trial auctions on which price lists are fitted. Like the menus that the lists are compared with,
 * they come from the seller's samples, and never from the bidders that will judge them.
 */
export class Pilots {
  readonly auctions: Valuation[][] = [];
  readonly offers: Bid[] = [];
  /** About the steps that `result` takes. */
  size = 0;

  constructor(
    readonly market: Market,
    random: Random,
  ) {
    const { auctions } = this;
    const most = BIDDERS / expectedBidders(market);
    while (auctions.length < LEAST_AUCTIONS || (auctions.length < most && this.size < SIZE)) {
      const bidders = drawBidders(market, market.distributions, random);
      auctions.push(bidders.map(({ valuation }) => valuation));
      for (const offer of bidders.flatMap(({ valuation }) => offersOf(valuation))) {
        this.offers.push(offer);
        this.size += offer.bundle.length;
      }
    }
  }

  /** The total over the auctions, at these prices for a unit of each item. */
  result(goal: Goal, prices: readonly number[]): number {
    const { market } = this;
    const stock = fullStock(market);
    const units = stock.reduce((sum, left) => sum + left, 0);
    let isFeasible = feasibility(market, stock);
    const cost: PriceRule = (bundle) => {
      let sum = 0;
      for (const item of bundle) sum += prices[item];
      return isFeasible(bundle) ? sum : Infinity;
    };
    let total = 0;
    for (const bidders of this.auctions) {
      const remaining = stock.slice();
      isFeasible = feasibility(market, remaining);
      for (let at = 0, left = units; at < bidders.length && left > 0; at++) {
        const bundle = favourite(bidders[at], cost, true);
        if (bundle.length === 0) continue;
        total +=
          goal === 'revenue'
            ? cost(bundle)
            : valueOf(bidders[at], bundle) - reserveOf(market, bundle);
        for (const item of bundle) remaining[item]--;
        left -= bundle.length;
        // It reads the stock as it stands, but counts the room under limits only once.
        if (market.limits.length > 0) isFeasible = feasibility(market, remaining);
      }
    }
    return total;
  }
}
