import { Injectable } from '@nestjs/common';
import { indexOfId } from '../../../engine/market/catalogue.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { DealtValues } from '../../../protocol/bidder.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import type { Sale } from '../../../sale/state/sale.js';
import { newToken } from '../../platform/access/secret-token.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { PricingService } from '../pricing/pricing.service.js';

type Player = Pick<Bidder, 'id' | 'segment'>;

/**
 * Deals each bidder of a practice auction a valuation, when it is first needed. The values are
 * stored beside the sale and never in it, so no price can depend on them.
 */
@Injectable()
export class Dealer {
  constructor(
    private readonly prisma: PrismaService,
    private readonly pricing: PricingService,
  ) {}

  async dealTo({ auction, market }: Sale, bidder: Player): Promise<DealtValues> {
    const [valuation] = await this.valuationsOf(market, [bidder]);
    const { round } = await this.prisma.auction.findUniqueOrThrow({
      where: { id: auction.id },
      select: { round: true },
    });
    return { valuation, round };
  }

  /** In the order of `bidders`. When two servers deal at once, the first to store its deal wins. */
  async valuationsOf(market: AuctionMarket, bidders: Player[]): Promise<ValuationSpec[]> {
    const rows = await this.prisma.dealtValuation.findMany({
      where: { marketId: market.id, bidderId: { in: bidders.map(({ id }) => id) } },
    });
    const dealt = new Map(rows.map((row) => [row.bidderId, row.valuation as ValuationSpec]));
    const missing = bidders.filter(({ id }) => !dealt.has(id));
    if (missing.length === 0) return bidders.map(({ id }) => dealt.get(id)!);

    const segments = missing.map(({ segment }) =>
      indexOfId(market.catalogue.segments, segment, 'segment', 'segment'),
    );
    // Not the market's seed: that may be guessable, and is in the audit file.
    const drawn = await this.pricing.deal(market, { segments, seed: newToken() });
    await this.prisma.dealtValuation.createMany({
      data: missing.map(({ id: bidderId }, at) => ({
        bidderId,
        marketId: market.id,
        valuation: drawn[at] as Prisma.InputJsonObject,
      })),
      skipDuplicates: true,
    });
    return this.valuationsOf(market, bidders);
  }
}
