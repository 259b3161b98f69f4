import { sumOver, type Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import { feasibility, type Remaining } from '../market/stock.js';
import type { Valuation } from '../market/valuation.js';
import { favourite, type PriceRule } from './demand.js';
import { ShortClauses } from './short-clauses.js';

/** A rule that needs no coin: the bidder gets their favourite feasible bundle at its cost. */
export interface PostedRule {
  decide(valuation: Valuation): Bundle;
  cost: PriceRule;
  /** Whether a bundle costs the sum of its items' costs. */
  addsUp: boolean;
  footprint?: number;
}

/** `price` gives minor units, reserve included, and sees only feasible bundles. */
export function postedRule(
  catalogue: Catalogue,
  remaining: Remaining,
  price: PriceRule,
  addsUp = false,
): PostedRule {
  const isFeasible = feasibility(catalogue, remaining);
  const cost: PriceRule = (bundle) => (isFeasible(bundle) ? price(bundle) : Infinity);
  const short = new ShortClauses(cost);
  return { cost, addsUp, decide: (valuation) => favourite(valuation, cost, addsUp, short) };
}

/** A price for a unit of each item, in minor units with the reserve included. */
export function itemPriceRule(
  catalogue: Catalogue,
  remaining: Remaining,
  prices: ArrayLike<number>,
): PostedRule {
  return postedRule(catalogue, remaining, (bundle) => sumOver(bundle, prices), true);
}

/** Every unit costs its reserve and `markup` more. */
export function flatPriceRule(catalogue: Catalogue, remaining: Remaining, markup = 0): PostedRule {
  const prices = catalogue.items.map(({ reserve }) => reserve + markup);
  return itemPriceRule(catalogue, remaining, prices);
}
