import { favourite, type PriceRule } from '../../engine/demand/demand.js';
import { contains, less, NOTHING, reserveOf, sumOver } from '../../engine/market/bundle.js';
import { expectedBidders, type Catalogue } from '../../engine/market/catalogue.js';
import type { Market } from '../../engine/market/market.js';
import { feasibility, fullStock } from '../../engine/market/stock.js';
import { offersOf, valueOf, type Bid, type Valuation } from '../../engine/market/valuation.js';
import { isSeparable } from '../../engine/planning/inputs/market-links.js';
import type { Random } from '../../engine/random.js';
import { drawBidders } from '../play/bidders.js';
import type { Goal } from '../play/goal.js';

/** Auctions are drawn until they hold this many bidders or this many items in bids. */
const BIDDERS = 12_000;
const SIZE = 200_000;
const LEAST_AUCTIONS = 8;
/** A short rehearsal could not tell a finer fit from a rough one. */
const auctionsWorthIt = (runs: number): number => 30 + 5 * runs;

const sizeOf = (bidders: readonly Valuation[]): number =>
  bidders.flatMap(offersOf).reduce((size, { bundle }) => size + bundle.length, 0);

/**
 * Trial auctions on which price lists are fitted. Like the menus that the lists are compared with,
 * they come from the seller's samples, and never from the bidders that will judge them.
 */
export function drawPilots(market: Market, runs: number, random: Random): Pilots {
  const auctions: Valuation[][] = [];
  const most = Math.min(auctionsWorthIt(runs), BIDDERS / expectedBidders(market));
  // Whoever decides on each item by itself is as good as a bidder for each.
  const apart = (valuation: Valuation): Valuation[] =>
    isSeparable(market, valuation)
      ? offersOf(valuation).map((bid) => ({ bids: [bid], clauses: [], budget: Infinity }))
      : [valuation];
  for (let size = 0; auctions.length < LEAST_AUCTIONS || (auctions.length < most && size < SIZE);) {
    const bidders = drawBidders(market, market.distributions, random).flatMap(({ valuation }) =>
      apart(valuation),
    );
    auctions.push(bidders);
    size += sizeOf(bidders);
  }
  return new Pilots(market, auctions);
}

export class Pilots {
  /** What bidders would pay for a bundle, or for adding it to a smaller one. */
  readonly offers: Bid[];
  /** About the steps that `result` takes. */
  readonly size: number;

  constructor(
    readonly market: Catalogue,
    readonly auctions: readonly Valuation[][],
  ) {
    this.offers = auctions.flat().flatMap((bidder) => [...offersOf(bidder), ...upgradesOf(bidder)]);
    this.size = sizeOf(auctions.flat()) + auctions.length * market.items.length;
  }

  /** For each item, the part of these auctions that its price can change: all, if items are linked. */
  byItem(): Pilots[] {
    const { market, auctions } = this;
    const isApart =
      market.limits.length === 0 && auctions.flat().every((bidder) => isSeparable(market, bidder));
    if (!isApart) return market.items.map(() => this);
    const parts = market.items.map(() => auctions.map((): Valuation[] => []));
    auctions.forEach((bidders, at) => {
      for (const bidder of bidders) parts[bidder.bids[0].bundle[0]][at].push(bidder);
    });
    return parts.map((part) => new Pilots(market, part));
  }

  /** The total over the auctions, at these prices for a unit of each item. */
  result(goal: Goal, prices: readonly number[]): number {
    const { market } = this;
    const stock = fullStock(market);
    const opening = Float64Array.from(prices, (price, item) =>
      stock[item] > 0 ? price : Infinity,
    );
    const [remaining, asked] = [stock.slice(), opening.slice()];
    let isFeasible = feasibility(market, remaining);
    const cost: PriceRule = (bundle) => (isFeasible(bundle) ? sumOver(bundle, asked) : Infinity);
    // The test reads the stock as it stands, but counts the room under limits only once.
    const recount = (): unknown =>
      market.limits.length > 0 && (isFeasible = feasibility(market, remaining));
    let total = 0;
    for (const bidders of this.auctions) {
      for (const bidder of bidders) {
        const bundle = mayBuy(bidder, asked) ? favourite(bidder, cost, true) : NOTHING;
        if (bundle.length === 0) continue;
        total +=
          goal === 'revenue' ? cost(bundle) : valueOf(bidder, bundle) - reserveOf(market, bundle);
        for (const item of bundle) if (--remaining[item] === 0) asked[item] = Infinity;
        recount();
      }
      for (let item = 0; item < stock.length; item++) remaining[item] = stock[item];
      asked.set(opening);
      recount();
    }
    return total;
  }
}

/** Most bidders can afford nothing, and this finds that out sooner than a full search. */
function mayBuy({ bids, clauses }: Valuation, prices: Float64Array): boolean {
  for (const { bundle, value } of bids) {
    let left = value;
    for (let at = 0; at < bundle.length && left >= 0; at++) left -= prices[bundle[at]];
    if (left >= 0) return true;
  }
  return clauses.some(({ items, values }) => items.some((item, at) => values[at] >= prices[item]));
}

/** A bidder who is indifferent takes the smaller bundle, so each is a minor unit under their gain. */
function upgradesOf({ bids }: Valuation): Bid[] {
  const bySize = bids.toSorted((a, b) => a.bundle.length - b.bundle.length);
  return bySize.slice(1).flatMap(({ bundle, value }, at) => {
    const smaller = bySize[at];
    const isUpgrade =
      value > smaller.value &&
      bundle.length > smaller.bundle.length &&
      contains(bundle, smaller.bundle);
    return isUpgrade
      ? { bundle: less(bundle, smaller.bundle), value: value - smaller.value - 1 }
      : [];
  });
}
