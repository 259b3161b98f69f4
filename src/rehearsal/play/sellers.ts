/** The ways of selling that a rehearsal compares. Each plays one auction's bidders. */
import type { Highs } from '../../engine/highs.js';
import {
  believeArrival,
  believeChoice,
  believedSituation,
  openingBelief,
} from '../../engine/learning/belief.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import { situationOf, type Situation } from '../../engine/market/situation.js';
import { offlineOptimum } from '../../engine/optimum/offline-optimum.js';
import { postedRule } from '../../engine/demand/posted-rule.js';
import type { Menu } from '../../engine/pricing/menu.js';
import { settle } from '../../engine/reduction/odds.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import { tieBreakOrder } from '../../engine/reduction/tie-break.js';
import type { Random } from '../../engine/random.js';
import type { Bidder } from './bidders.js';
import type { FixedPrices } from './fixed-prices.js';
import { SimulatedSale, type Takings } from './simulated-sale.js';

/** In a crowd the linear program's bound is close, and closing the gap would take most of a run. */
const [CROWD, LEEWAY] = [50, 0.05];

export function sellByMenus(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
  onTurn?: (situation: Situation, menu: Menu) => void,
): Takings {
  const { market } = pricer.setting;
  const sale = new SimulatedSale(market);
  let belief = openingBelief(market);
  for (const bidder of bidders) {
    if (sale.isSoldOut) break;
    const { segment, elapsed } = bidder;
    belief = believeArrival(belief, elapsed);
    const clock = elapsed === undefined ? undefined : { elapsed };
    const situation = believedSituation(
      market,
      sale.soFar(bidder, pricer.needsHistory),
      belief,
      clock,
    );
    const menu = pricer.menu(situation);
    const options = tieBreakOrder(menu.listing.options, random);
    const { bundle, price } = menu.choose(bidder.valuation, options);
    sale.record(bidder, bundle, price);
    belief = believeChoice(market, belief, { segment, bundle, evidence: menu.listing.evidence });
    onTurn?.(situation, menu);
  }
  return sale.takings;
}

/** The policy itself, told each bidder's true values. It learns nothing, and expects `crowd`. */
export function sellByPolicy(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
  crowd: Catalogue = pricer.setting.market,
): Takings {
  const sale = new SimulatedSale(pricer.setting.market);
  const valuations = bidders.map(({ valuation }) => valuation);
  for (const [turn, bidder] of bidders.entries()) {
    if (sale.isSoldOut) break;
    const { needsHistory } = pricer;
    const past = needsHistory ? valuations.slice(0, turn) : undefined;
    const rule = pricer.rule(situationOf(crowd, sale.soFar(bidder, needsHistory)), past);
    sale.record(bidder, settle(rule.decide(bidder.valuation, random), random));
  }
  return sale.takings;
}

/** At the reserves, this is first come, first served. */
export function sellAtFixedPrices(
  catalogue: Catalogue,
  bidders: readonly Bidder[],
  { price, addsUp }: FixedPrices,
): Takings {
  const sale = new SimulatedSale(catalogue);
  let rule = postedRule(catalogue, sale.remaining, price, addsUp);
  for (const bidder of bidders) {
    if (sale.isSoldOut) break;
    const bundle = rule.decide(bidder.valuation);
    sale.record(bidder, bundle, rule.cost(bundle));
    // The rule reads the stock as it stands, but counts the room under limits only once.
    if (bundle.length > 0 && catalogue.limits.length > 0) {
      rule = postedRule(catalogue, sale.remaining, price, addsUp);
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
  const { bundles, welfare, upperBound } = offlineOptimum(
    catalogue,
    valuations,
    highs,
    bidders.length > CROWD ? LEEWAY : 0,
  );
  const sale = new SimulatedSale(catalogue);
  bidders.forEach((bidder, at) => sale.record(bidder, bundles[at]));
  return { ...sale.takings, welfare: upperBound, isBound: upperBound > welfare };
}
