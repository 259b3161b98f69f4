import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { decimalsOf } from '../../../engine/market/money.js';
import { parseMarketSpec } from '../../../engine/market/schema.js';
import { newestEngine } from '../../../engine/versions/engines.js';
import { sha256 } from '../../../sale/record/chain.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import { PricingService } from '../../live/pricing/pricing.service.js';
import { newToken } from '../../platform/access/secret-token.js';
import { longText } from '../../platform/database/long-text.js';
import type { Transaction } from '../../platform/database/prisma.service.js';
import { SampleSetsService } from '../samples/sample-sets.service.js';

export interface MarketCopy {
  market: AuctionMarket;
  /** The market as JSON, with its samples inline. */
  text: string;
}

/**
 * Makes an auction's own copy of a market. The copy holds the samples, the decimals and the
 * engine's version, so that no later edit or upgrade reaches the auction's prices.
 */
@Injectable()
export class MarketCopies {
  constructor(
    private readonly pricing: PricingService,
    private readonly sampleSets: SampleSetsService,
  ) {}

  async make(input: object): Promise<MarketCopy> {
    const decimals = decimalsOf(parseMarketSpec(withoutSamples(input)));
    return this.ofText(await this.sampleSets.inlineJson({ ...input, decimals }));
  }

  /** The same market for another auction, with secrets of its own. */
  async again({ id }: AuctionMarket): Promise<MarketCopy> {
    return this.ofText(await this.pricing.marketText(id));
  }

  private async ofText(text: string): Promise<MarketCopy> {
    const [id, engine] = [randomUUID(), newestEngine().version];
    const inspection = await this.pricing.inspect({ id, engine, text, seed: newToken() });
    return { market: { id, engine, salt: newToken(), ...inspection }, text };
  }

  async store({ market, text }: MarketCopy, tx: Transaction): Promise<void> {
    const { id, hash, engine, seed, salt, catalogue, policy, needsHistory, warnings } = market;
    await tx.$executeRaw`
      INSERT INTO auction_markets
        (id, hash, engine, seed, salt, catalogue, policy, needs_history, warnings, text)
      VALUES (${id}::uuid, ${hash}, ${engine}, ${JSON.stringify(seed)}::jsonb, ${salt},
        ${JSON.stringify(catalogue)}::jsonb, ${policy}, ${needsHistory}, ${warnings}::text[],
        ${await longText(tx, text)})`;
  }
}

/** Whether the auction has this market already, whichever engine prices it. */
export function isCopyOf({ market, text }: MarketCopy, held: AuctionMarket): boolean {
  // Version 0.1.0 did not add the decimals, which `make` puts last.
  return market.hash === held.hash || sha256(text.replace(/,"decimals":\d}$/, '}')) === held.hash;
}

/** Inline samples may be a million, so they are checked in a thread and the rest is checked here. */
function withoutSamples(market: { segments?: unknown }): object {
  if (!Array.isArray(market.segments)) return market;
  const segments = market.segments.map((segment: { values?: unknown } | null) =>
    Array.isArray(segment?.values) ? { ...segment, values: [] } : segment,
  );
  return { ...market, segments };
}
