import type { Bundle } from '../../market/bundle.js';
import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import { unfit, type Setting } from '../policy.js';
import { partsOf, wantedBundles } from './market-shape.js';

const MOST_BIDDERS = 20_000;

/** Gives the items that each segment may want, as bundles of one unit. */
export function requireMatroid(kind: string, setting: Setting): Bundle[][] {
  const { market, samples } = setting;
  if (expectedBidders(market) > MOST_BIDDERS) {
    throw unfit(kind, `it plans for at most ${MOST_BIDDERS} bidders; use "auto"`);
  }
  const wanted = wantedBundles(kind, setting, 1);
  market.segments.forEach(({ id }, segment) => {
    if (samples[segment].valuations.every((own) => new Set(partsOf(own).flat()).size <= 1)) return;
    throw unfit(kind, `each bidder must want one item, and segment "${id}" chooses among several`);
  });
  requireNested(kind, market);
  return wanted;
}

function requireNested(kind: string, { limits }: Catalogue): void {
  limits.forEach((limit, at) => {
    const covered = new Set(limit.items);
    limits.slice(0, at).forEach((other, earlier) => {
      const shared = other.items.filter((item) => covered.has(item)).length;
      if (shared === 0 || shared === Math.min(covered.size, other.items.length)) return;
      throw unfit(
        kind,
        `limits[${earlier}] and limits[${at}] overlap, and neither holds the other`,
      );
    });
  });
}
