/** Sets a sale with dealt values beside other ways to sell to the same bidders, in the same order. */
import { bestOption, type Priced } from '../engine/demand/demand.js';
import { NOTHING, reserveOf, type Bundle } from '../engine/market/bundle.js';
import type { Market } from '../engine/market/market.js';
import { valueOf, type Valuation } from '../engine/market/valuation.js';
import { offlineOptimum } from '../engine/optimum/offline-optimum.js';
import type { Pricer } from '../engine/pricing/pricer.js';
import { itemPrices } from '../rehearsal/play/fixed-prices.js';
import { goalOf, type Goal } from '../rehearsal/play/goal.js';
import { sellAtFixedPrices, sellByPolicy } from '../rehearsal/play/sellers.js';
import { fitPrices } from '../rehearsal/price-lists/best-list.js';
import type { OfferTerms } from '../sale/state/turn.js';

/** The price list is fitted as closely as that of a rehearsal of so many runs. */
const RUNS_OF_THE_FIT = 100;
/** More lines than this make a chart unreadable. */
const CHARTED_ITEMS = 4;

export interface Player {
  segment: number;
  valuation: Valuation;
  /** Their last. Absent if the sale ended before their turn. */
  offer?: Pick<OfferTerms, 'situation' | 'options' | 'quotes'>;
  bought?: Priced;
}

export interface PlayedSale {
  /** In the order of their turns. */
  players: readonly Player[];
  /** Whether the sale knew who would come, as a draw does. The other ways are then told too. */
  knewCrowd: boolean;
  /** The pricer that made its offers. */
  pricer: Pricer;
  /** The same, unless the seller changed the stock: then one for the stock that there was in all. */
  restocked?: Pricer;
}

/** A bundle, with its price and its worth to one bidder. */
export interface Deal extends Priced {
  value: number;
}

export interface PlayerResult {
  bought: Deal;
  /** What would have gained them most of all that their offer sold. Null if they had no offer. */
  best: Deal | null;
  /** What the prophet gives them. */
  prophet: { bundle: Bundle; value: number };
  /** What their offer asked for each of the `charted` items, or null where it did not sell one. */
  prices: (number | null)[];
}

/** Welfare is what the goods are worth to those who get them, less the seller's reserves. */
export interface Welfare {
  reached: number;
  /** Of the best allocation found. */
  prophet: number;
  /** No allocation does better. It equals `prophet` where that is proven to be the best. */
  prophetBound: number;
  policy: number;
  priceList: number;
}

/** Amounts are in minor units. */
export interface Comparison {
  welfare: Welfare;
  revenue: { reached: number; priceList: number };
  /** What the list was fitted for, and its price for a unit of each item. */
  priceList: { goal: Goal; prices: number[] };
  /** The items that sold most. */
  charted: number[];
  players: PlayerResult[];
}

export const gainOf = ({ value, price }: Deal): number => value - price;

export function compare(sale: PlayedSale): Comparison {
  const { players, pricer, restocked = pricer } = sale;
  const { market, highs, stream } = restocked.setting;
  const crowd = crowdOf(market, sale);
  const goal = goalOf(market.policy);
  const prices = fitPrices({ ...restocked.setting, market: crowd }, RUNS_OF_THE_FIT).list[goal];
  const byList = sellAtFixedPrices(market, players, itemPrices(prices));
  const byPolicy = sellByPolicy(restocked, players, stream('comparison'), crowd);
  const optimum = offlineOptimum(
    market,
    players.map(({ valuation }) => valuation),
    highs,
  );

  const charted = bestSellers(market, players);
  const results = players.map((player, at) =>
    resultOf(pricer, player, optimum.bundles[at], charted),
  );
  const total = (amount: (bought: Deal) => number): number =>
    results.reduce((sum, { bought }) => sum + amount(bought), 0);
  return {
    welfare: {
      reached: total(({ bundle, value }) => value - reserveOf(market, bundle)),
      prophet: optimum.welfare,
      prophetBound: optimum.upperBound,
      policy: byPolicy.welfare,
      priceList: byList.welfare,
    },
    revenue: { reached: total(({ price }) => price), priceList: byList.revenue },
    priceList: { goal, prices },
    charted,
    players: results,
  };
}

/** The bidders that the sale planned for: those whom the market expects, or more if more came. */
function crowdOf(market: Market, { players, knewCrowd }: PlayedSale): Market {
  const segments = market.segments.map(({ id, count }, at) => {
    const came = players.filter(({ segment }) => segment === at).length;
    return { id, count: knewCrowd && players.length > 0 ? came : Math.max(count, came) };
  });
  const isAsExpected = segments.every(({ count }, at) => count === market.segments[at].count);
  return isAsExpected ? market : { ...market, segments, order: null };
}

function bestSellers({ items }: Market, players: readonly Player[]): number[] {
  const sold = items.map(() => 0);
  for (const { bought } of players) for (const item of bought?.bundle ?? []) sold[item]++;
  const mostSold = [...sold.keys()].sort((a, b) => sold[b] - sold[a]);
  return mostSold.slice(0, CHARTED_ITEMS).sort((a, b) => a - b);
}

function resultOf(pricer: Pricer, player: Player, given: Bundle, charted: number[]): PlayerResult {
  const { valuation, offer } = player;
  const dealOf = ({ bundle, price }: Priced): Deal => ({
    bundle,
    price,
    value: valueOf(valuation, bundle),
  });
  const bought = dealOf(player.bought ?? { bundle: NOTHING, price: 0 });
  const prophet = { bundle: given, value: valueOf(valuation, given) };
  if (!offer) return { bought, best: null, prophet, prices: charted.map(() => null) };

  const { situation, options, quotes } = offer;
  // The same situation always gives the same menu, so this quotes as the live offer did.
  const menu = quotes ? pricer.menu(situation) : undefined;
  const best = dealOf(menu?.choose(valuation, options) ?? options[bestOption(valuation, options)]);
  const priceOf = (item: number): number | null =>
    options.find(({ bundle }) => bundle.length === 1 && bundle[0] === item)?.price ??
    menu?.quote([item]) ??
    null;
  return {
    bought,
    // A choice that ties with the best is as good.
    best: gainOf(best) > gainOf(bought) ? best : bought,
    prophet,
    prices: charted.map(priceOf),
  };
}
