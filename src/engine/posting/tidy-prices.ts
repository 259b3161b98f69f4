/** Turns the reduction's prices into ones that a person accepts. None of it knows the bidder. */
import type { PriceRule } from '../demand/demand.js';
import { bundleKey, contains, reserveOf } from '../market/bundle.js';
import { repriced } from '../reduction/repricing.js';
import { asReduced, type Posted, type Quotes, type ReducedTurn } from './quotes.js';

/**
 * More never costs less, every price is on the market's step, and there is no surcharge unless the
 * market allows it. The first moves no odds. The others may, and the options then show the new odds.
 */
export function tidied(turn: ReducedTurn): Posted {
  const { market, samples } = turn;
  const stepped = repriced(turn.reduced, samples.weights, pricesOnStep(turn));
  const { options, movedOdds, quotes: raw } = asReduced({ ...turn, reduced: stepped });
  const quotes = raw && amongListed(raw, options, market.pricing.step);
  if (market.pricing.surcharges) return { options, movedOdds, quotes };

  const parts = sumOfParts(options, quotes);
  const capped =
    (price: PriceRule): PriceRule =>
    (bundle) => {
      const whole = price(bundle);
      return whole === Infinity || bundle.length < 2 ? whole : Math.min(whole, parts(bundle));
    };
  const prices = options.map(({ outcome, price }) => Math.min(price, parts(outcome)));
  const cut = repriced(stepped, samples.weights, prices);
  return {
    options: cut.options,
    movedOdds: cut.movedOdds,
    quotes: quotes && { ...quotes, price: capped(quotes.price), floor: capped(quotes.floor) },
  };
}

/** Prices at an edge are rounded away from it, so that the samples there keep their choice. */
function pricesOnStep({ market, reduced, edge }: ReducedTurn): number[] {
  const { step } = market.pricing;
  const round = edge ? { lowest: Math.ceil, highest: Math.floor }[edge] : Math.round;
  return reduced.options.map(({ outcome, price }) => {
    const least = Math.ceil(Math.max(reserveOf(market, outcome), Math.sign(price)) / step);
    return step * Math.max(least, round(price / step));
  });
}

/**
 * Holds a quote between the listed bundles within it and those that contain it. One that is cut
 * to a larger bundle's price is no better than that bundle, so it still tempts nobody.
 */
function amongListed(quotes: Quotes, options: Posted['options'], step: number): Quotes {
  const price: PriceRule = (bundle) => {
    let [least, most] = [step * Math.ceil(quotes.price(bundle) / step), Infinity];
    if (least === Infinity) return least;
    for (const { outcome, price: listed } of options) {
      if (listed > least && contains(bundle, outcome)) least = listed;
      if (listed < most && contains(outcome, bundle)) most = listed;
    }
    return Math.min(least, most);
  };
  return { ...quotes, price };
}

/** Infinity if one of the items is not sold alone. */
function sumOfParts(options: Posted['options'], quotes?: Quotes): PriceRule {
  const known = new Map(options.map(({ outcome, price }) => [bundleKey(outcome), price]));
  const single = (item: number): number => {
    const key = bundleKey([item]);
    const price = known.get(key) ?? quotes?.price([item]) ?? Infinity;
    known.set(key, price);
    return price;
  };
  return (bundle) => bundle.reduce((sum, item) => sum + single(item), 0);
}
