import type { Priced } from '../engine/demand/demand.js';
import { canHonour, claimOf, type Claim } from '../engine/pricing/offer.js';
import type { Pricer } from '../engine/pricing/pricer.js';
import { tieBreakOrder } from '../engine/reduction/tie-break.js';
import type { Random } from '../engine/random.js';
import { Sale, type Bidder } from './simulated-sale.js';

export interface ParallelResult {
  welfare: number;
  /** How long the sale lasted, in a bidder's mean time to think. */
  duration: number;
}

interface OpenOffer {
  bidder: Bidder;
  claim: Claim;
  choice: Priced;
  endsAt: number;
}

/**
 * Sells as a live auction does under `parallelTurns`. An offer is priced on the finished turns,
 * and made only if the stock covers it beside every open one. Bidders think for 0.5 to 1.5.
 */
export function sellInParallel(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
): ParallelResult {
  const { market } = pricer.setting;
  const sale = new Sale(market);
  const open: OpenOffer[] = [];
  let now = 0;

  function tryOffer(bidder: Bidder): boolean {
    if (open.length >= market.parallelTurns) return false;
    const menu = pricer.menu(sale.situationFor(bidder, pricer.needsHistory));
    const claim = claimOf(market, sale.remaining, menu.listing);
    const claims = [claim, ...open.map((offer) => offer.claim)];
    if (!canHonour(market, sale.remaining, claims)) return false;
    const choice = menu.choose(bidder.valuation, tieBreakOrder(menu.listing.options, random));
    open.push({ bidder, claim, choice, endsAt: now + 0.5 + random() });
    return true;
  }

  for (let next = 0; !sale.isSoldOut;) {
    while (next < bidders.length && tryOffer(bidders[next])) next++;
    const first = open.sort((a, b) => b.endsAt - a.endsAt).pop();
    if (!first) break;
    now = first.endsAt;
    sale.record(first.bidder, first.choice.bundle, first.choice.price);
  }
  return { welfare: sale.takings.welfare, duration: now };
}
