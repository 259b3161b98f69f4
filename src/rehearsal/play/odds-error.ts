import { bundleKey, type Bundle } from '../../engine/market/bundle.js';
import type { Distribution, Samples } from '../../engine/market/distribution.js';
import type { Situation } from '../../engine/market/situation.js';
import { valueOf, type Valuation } from '../../engine/market/valuation.js';
import type { Menu } from '../../engine/pricing/menu.js';
import { countOdds, Lottery, Odds, type Decision } from '../../engine/reduction/odds.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import { tieShares } from '../../engine/reduction/tie-break.js';
import type { Random } from '../../engine/random.js';

/** Bidders times options, for one measurement. */
const MOST_VALUES = 1_000_000;
const MOST_BIDDERS = 4_000;

/**
 * The total variation between what `truth`'s bidders take from a menu and what the policy gives
 * them. It is exact for stored samples; for fresh draws it includes their own noise.
 */
export function oddsError(
  pricer: Pricer,
  situation: Situation,
  truth: Distribution,
  random: Random,
): number {
  const menu = pricer.menu(situation);
  const count = Math.min(MOST_BIDDERS, Math.ceil(MOST_VALUES / menu.listing.options.length));
  const bidders = truth.size <= count ? truth.samples(count, random) : draws(truth, count, random);
  const posted = countOdds(
    bidders,
    { decide: (valuation) => demandAt(menu, valuation) },
    bundleKey,
    random,
  );
  const intended = policyOdds(pricer, situation, bidders, random);
  return posted
    .outcomes()
    .reduce((sum, bundle) => sum + Math.max(0, posted.of(bundle) - intended.of(bundle)), 0);
}

function draws(truth: Distribution, count: number, random: Random): Samples {
  return {
    valuations: Array.from({ length: count }, () => truth.draw(random)),
    weights: new Float64Array(count).fill(1 / count),
  };
}

/** A bidder's choice over every tie-break order. */
function demandAt(menu: Menu, valuation: Valuation): Decision<Bundle> {
  const { options } = menu.listing;
  const utilities = options.map(({ bundle, price }) => valueOf(valuation, bundle) - price);
  const best = utilities.reduce((a, b) => Math.max(a, b));
  const quoted = menu.betterQuote(valuation, best);
  if (quoted) return quoted.bundle;
  const tied = options.filter((_, at) => utilities[at] === best);
  return new Lottery(tieShares(tied).map((chance, at) => ({ outcome: tied[at].bundle, chance })));
}

function policyOdds(
  pricer: Pricer,
  situation: Situation,
  bidders: Samples,
  random: Random,
): Odds<Bundle> {
  if (!pricer.looksBack) {
    return countOdds(bidders, pricer.rule(situation), bundleKey, random);
  }
  // The past valuations are unknown here, so the menu's own odds, given the history, stand in.
  const odds = new Odds(bundleKey);
  for (const option of pricer.menu(situation).listing.options) odds.add(option.bundle, option.odds);
  return odds;
}
