import type { Samples } from '../../src/engine/market/distribution.js';
import { createMarket } from '../../src/engine/market/market.js';
import { situationOf, type Situation } from '../../src/engine/market/situation.js';
import type { AmountSpec, MarketSpec } from '../../src/engine/market/spec.js';
import { fullStock } from '../../src/engine/market/stock.js';
import { valueOf, type Valuation } from '../../src/engine/market/valuation.js';
import type { CustomPolicy } from '../../src/engine/policies/custom/custom.js';
import type { Option } from '../../src/engine/pricing/menu.js';
import { Lottery } from '../../src/engine/reduction/odds.js';
import { createPricer, type Pricer } from '../../src/engine/pricing/pricer.js';
import { tieShares } from '../../src/engine/reduction/tie-break.js';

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

/** What a segment's samples do when shown a menu: each bundle's odds, and the mean value. */
export function shopping({ valuations, weights }: Samples, options: readonly Option[]) {
  const tally = new OutcomeOdds();
  valuations.forEach((valuation, at) => {
    for (const [{ bundle }, share] of picks(valuation, options)) {
      tally.add(bundle.join(), weights[at] * share, valueOf(valuation, bundle));
    }
  });
  return tally;
}

/** The same for the policy, asked directly. Its rule must toss no coins but in lotteries. */
export function deciding(pricer: Pricer, situation: Situation) {
  const { valuations, weights } = pricer.samples(situation);
  const tally = new OutcomeOdds();
  valuations.forEach((valuation, at) => {
    const decision = pricer.rule(situation).decide(valuation, () => NaN);
    const prizes =
      decision instanceof Lottery ? decision.prizes : [{ outcome: decision, chance: 1 }];
    for (const { outcome, chance } of prizes) {
      tally.add(outcome.join(), weights[at] * chance, valueOf(valuation, outcome));
    }
  });
  return tally;
}

/** A law over named outcomes, and the mean value that goes with it. */
export class OutcomeOdds {
  readonly odds = new Map<string, number>();
  welfare = 0;

  add(key: string, chance: number, value = 0): void {
    this.odds.set(key, (this.odds.get(key) ?? 0) + chance);
    this.welfare += chance * value;
  }

  /** The differences between the two laws, summed over the outcomes. */
  distanceTo(other: OutcomeOdds): number {
    const keys = [...new Set([...this.odds.keys(), ...other.odds.keys()])];
    const gap = (key: string) => Math.abs((this.odds.get(key) ?? 0) - (other.odds.get(key) ?? 0));
    return keys.reduce((sum, key) => sum + gap(key), 0);
  }
}

/** One item, and `count` bidders whose value for it is one of `values`, equally likely. */
export function oneItem(values: AmountSpec[], count: number, rest: MarketSpec): MarketSpec {
  const samples = values.map((value) => ({ unitDemand: { item: value } }));
  return { decimals: 0, segments: [{ id: 'all', count, values: samples }], ...rest };
}

/** The option of the first item alone. */
export function itemOption(pricer: Pricer, situation = turnAfter(pricer)): Option | undefined {
  return pricer.menu(situation).listing.options.find(({ bundle }) => bundle.join() === '0');
}
