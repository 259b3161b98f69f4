/** The work of a pricing thread. */
import type { Priced } from '../../../engine/demand/demand.js';
import { PolicyError } from '../../../engine/errors.js';
import type { Clock } from '../../../engine/learning/belief.js';
import { reserveOf, type Bundle } from '../../../engine/market/bundle.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { readValuation } from '../../../engine/market/distribution.js';
import { catalogueOf } from '../../../engine/market/market.js';
import type { Situation } from '../../../engine/market/situation.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import { fits, isSoldOut, restocked } from '../../../engine/market/stock.js';
import { specOf } from '../../../engine/market/valuation-spec.js';
import { marketWarnings } from '../../../engine/market/warnings.js';
import type { Listing } from '../../../engine/pricing/menu.js';
import { offerOptions } from '../../../engine/pricing/offer.js';
import type { Pricer } from '../../../engine/pricing/pricer.js';
import { createRandom, type Seed } from '../../../engine/random.js';
import { afterTurn, nextSituation, type Standing } from '../../../sale/state/standing.js';

/** A run of auto-buy turns is cut short here, so that its first bidders do not wait for its last. */
const RUN_MS = 100;

export interface Prepared {
  pricer: Pricer;
  seed: Seed;
  hash: string;
}

export interface Inspection {
  hash: string;
  seed: Seed;
  catalogue: Catalogue;
  policy: string;
  needsHistory: boolean;
  warnings: string[];
}

export interface Run {
  standing: Standing;
  /** Whether all these turns are priced on that standing, whatever the earlier ones take. */
  isRush: boolean;
  /** As it will be when these turns are stored, unless it ticks first. */
  clock?: Clock;
  firstOffer: number;
  line: { segment: number; valuation: ValuationSpec | null }[];
}

export interface PricedTurn {
  situation: Situation;
  listing: Listing;
  /** For a bidder who lodged values. */
  choice?: Priced;
}

export interface Deal {
  segments: number[];
  seed: Seed;
}

/** A valuation for each of these segments. It is drawn here because this thread holds the samples. */
export function deal({ pricer }: Prepared, { segments, seed }: Deal): ValuationSpec[] {
  const { market } = pricer.setting;
  const random = createRandom(seed);
  return segments.map((segment) => specOf(market, market.distributions[segment].draw(random)));
}

export function inspect({ pricer, seed, hash }: Prepared): Inspection {
  const { market } = pricer.setting;
  const { policyName: policy, needsHistory } = pricer;
  const warnings = marketWarnings(market);
  return { hash, seed, catalogue: catalogueOf(market), policy, needsHistory, warnings };
}

export function list({ pricer }: Prepared, situation: Situation): Listing {
  const { listing } = pricer.menu(situation);
  for (const option of listing.options) check(pricer, situation, option);
  return listing;
}

export function quote(
  { pricer }: Prepared,
  { situation, bundle }: { situation: Situation; bundle: Bundle },
): number | null {
  const price = pricer.menu(situation).quote(bundle);
  return price === null ? null : check(pricer, situation, { bundle, price }).price;
}

/** What `quote` gives for one unit of each of these items. */
export function itemPrices(
  prepared: Prepared,
  { situation, items }: { situation: Situation; items: number[] },
): (number | null)[] {
  const market = restocked(prepared.pricer.setting.market, situation.supply);
  return items.map((item) =>
    fits(market, situation.remaining, [item])
      ? quote(prepared, { situation, bundle: [item] })
      : null,
  );
}

/** Prices turn after turn, for as long as lodged values say how each will end. */
export function run(
  prepared: Prepared,
  { standing, isRush, clock, firstOffer, line }: Run,
): PricedTurn[] {
  const { pricer, seed } = prepared;
  const market = restocked(pricer.setting.market, standing.tally.supply);
  const endAt = performance.now() + RUN_MS;
  const turns: PricedTurn[] = [];
  for (const { segment, valuation } of line) {
    const situation = nextSituation(market, standing, segment);
    // The menu is fixed before the values are looked at.
    const listing = list(prepared, situation);
    if (!valuation) return [...turns, { situation, listing }];
    const options = offerOptions(listing, seed, firstOffer + turns.length);
    const values = readValuation(market, valuation, 'valuation');
    const choice = check(pricer, situation, pricer.menu(situation).choose(values, options));
    turns.push({ situation, listing, choice });
    const ended = { segment, bundle: choice.bundle, evidence: listing.evidence };
    if (!isRush) standing = afterTurn(market, standing, ended, clock);
    if (performance.now() > endAt || isSoldOut(market, standing.remaining)) break;
  }
  return turns;
}

/** The last look at a price before it can be posted, whatever the engine has checked. */
function check(pricer: Pricer, { remaining, supply }: Situation, priced: Priced): Priced {
  const market = restocked(pricer.setting.market, supply);
  const { bundle, price } = priced;
  const isFair = bundle.length === 0 ? price === 0 : price >= reserveOf(market, bundle);
  if (Number.isSafeInteger(price) && isFair && fits(market, remaining, bundle)) return priced;
  throw new PolicyError(pricer.policyName, `led to a price of ${price} that cannot be posted`);
}
