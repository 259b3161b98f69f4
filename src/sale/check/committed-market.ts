/** Makes the market and the prices of a record again, as its own engine made them. */
import { InputError } from '../../engine/errors.js';
import { catalogueOf, createMarket } from '../../engine/market/market.js';
import type { CustomPolicy } from '../../engine/policies/custom/custom.js';
import { createPricer } from '../../engine/pricing/pricer.js';
import { pricesFrom, type Prices } from '../commands/prices.js';
import type { AuditEntry, AuditHeader } from '../record/entries.js';
import type { AuctionMarket } from '../state/auction.js';
import { Uncheckable } from './discrepancy.js';

export async function committedMarket(
  { market: spec, engine, seed, salt }: AuditHeader,
  hash: string,
  firstEntries: readonly AuditEntry[],
  policies?: CustomPolicy[],
): Promise<{ market: AuctionMarket; prices: Prices }> {
  const decimals = leavesDecimalsOpen(spec) ? decimalsShown(firstEntries) : undefined;
  const market = createMarket(decimals === undefined ? spec : { ...(spec as object), decimals });
  const pricer = await createPricer(market, { engine, seed, policies }).catch((error: unknown) => {
    if (!(error instanceof InputError) || !error.place.startsWith('policy')) throw error;
    const advice = "a seller's own policy is loaded with --policy-module";
    throw new Uncheckable('line 1', `${error.message} (${advice})`);
  });
  const { policyName: policy, needsHistory } = pricer;
  const catalogue = catalogueOf(market);
  return {
    market: { id: hash, hash, engine, seed, salt, catalogue, policy, needsHistory, warnings: [] },
    prices: pricesFrom(pricer, seed),
  };
}

/** Version 0.1.0 committed no decimals, and took a currency's from whichever Node it ran on. */
function leavesDecimalsOpen(spec: unknown): boolean {
  return typeof spec === 'object' && spec !== null && 'currency' in spec && !('decimals' in spec);
}

/** Every price is written with all of its market's decimals. */
function decimalsShown(entries: readonly AuditEntry[]): number | undefined {
  const price = entries.find((entry) => entry.type === 'offered')?.options[0]?.price;
  return price === undefined ? undefined : (price.split('.')[1] ?? '').length;
}
