/** The ways of selling that a rehearsal compares. Each plays one auction's bidders. */
import type { Highs } from '../engine/highs.js';
import type { Catalogue } from '../engine/market/catalogue.js';
import type { Situation } from '../engine/market/situation.js';
import { offlineOptimum } from '../engine/optimum/offline-optimum.js';
import { flatPriceRule } from '../engine/demand/posted-rule.js';
import type { Menu } from '../engine/pricing/menu.js';
import { settle } from '../engine/reduction/odds.js';
import type { Pricer } from '../engine/pricing/pricer.js';
import { tieBreakOrder } from '../engine/reduction/tie-break.js';
import type { Random } from '../engine/random.js';
import { SimulatedSale, type Bidder, type Takings } from './simulated-sale.js';

export function sellByMenus(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
  onTurn: (situation: Situation, menu: Menu) => void,
): Takings {
  const sale = new SimulatedSale(pricer.setting.market);
  for (const bidder of bidders) {
    if (sale.isSoldOut) break;
    const situation = sale.situationFor(bidder, pricer.needsHistory);
    const menu = pricer.menu(situation);
    const options = tieBreakOrder(menu.listing.options, random);
    const { bundle, price } = menu.choose(bidder.valuation, options);
    sale.record(bidder, bundle, price);
    onTurn(situation, menu);
  }
  return sale.takings;
}

/** The policy itself, told each bidder's true values. */
export function sellByPolicy(pricer: Pricer, bidders: readonly Bidder[], random: Random): Takings {
  const sale = new SimulatedSale(pricer.setting.market);
  const valuations = bidders.map(({ valuation }) => valuation);
  for (const [turn, bidder] of bidders.entries()) {
    if (sale.isSoldOut) break;
    const { needsHistory } = pricer;
    const past = needsHistory ? valuations.slice(0, turn) : undefined;
    const rule = pricer.rule(sale.situationFor(bidder, needsHistory), past);
    sale.record(bidder, settle(rule.decide(bidder.valuation, random), random));
  }
  return sale.takings;
}

/** With no markup over the reserves, this is first come, first served. */
export function sellAtFlatPrice(
  catalogue: Catalogue,
  bidders: readonly Bidder[],
  markup: number,
): Takings {
  const sale = new SimulatedSale(catalogue);
  let rule = flatPriceRule(catalogue, sale.remaining, markup);
  for (const bidder of bidders) {
    if (sale.isSoldOut) break;
    const bundle = rule.decide(bidder.valuation);
    sale.record(bidder, bundle, rule.cost(bundle));
    // The rule reads the stock as it stands, but counts the room under limits only once.
    if (bundle.length > 0 && catalogue.limits.length > 0) {
      rule = flatPriceRule(catalogue, sale.remaining, markup);
    }
  }
  return sale.takings;
}

/** Where the best allocation is not proven, its welfare is the upper bound. */
export function sellInHindsight(
  catalogue: Catalogue,
  bidders: readonly Bidder[],
  highs: Highs,
): Takings & { isBound: boolean } {
  const valuations = bidders.map(({ valuation }) => valuation);
  const { bundles, welfare, upperBound } = offlineOptimum(catalogue, valuations, highs);
  const sale = new SimulatedSale(catalogue);
  bidders.forEach((bidder, at) => sale.record(bidder, bundles[at]));
  return { ...sale.takings, welfare: upperBound, isBound: upperBound > welfare };
}
