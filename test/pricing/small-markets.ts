import { createMarket } from '../../src/engine/market/market.js';
import { situationOf, type Situation } from '../../src/engine/market/situation.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import { fullStock } from '../../src/engine/market/stock.js';
import { valueOf, type Valuation } from '../../src/engine/market/valuation.js';
import type { CustomPolicy } from '../../src/engine/policies/custom.js';
import type { Option } from '../../src/engine/pricing/menu.js';
import { createPricer, type Pricer } from '../../src/engine/pricing/pricer.js';
import { tieShares } from '../../src/engine/pricing/tie-break.js';

export function pricerOf(spec: MarketSpec, ...policies: CustomPolicy[]): Promise<Pricer> {
  return createPricer(createMarket(spec), { seed: 1, policies });
}

/** The turn of a first-segment bidder after `passed` such bidders have walked away. */
export function turnAfter({ setting: { market } }: Pricer, passed = 0): Situation {
  return situationOf(market, {
    segment: 0,
    remaining: fullStock(market),
    served: market.segments.map((_, segment) => (segment === 0 ? passed : 0)),
    history: Array.from({ length: passed }, () => ({ segment: 0, bundle: [] })),
  });
}

/** The options that a bidder likes best, each with its chance of coming first in the tie order. */
export function picks(valuation: Valuation, options: readonly Option[]): [Option, number][] {
  const gains = options.map(({ bundle, price }) => valueOf(valuation, bundle) - price);
  const most = Math.max(...gains);
  const best = options.filter((_, at) => gains[at] === most);
  return tieShares(best).map((share, at) => [best[at], share]);
}
