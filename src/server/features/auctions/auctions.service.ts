import { Injectable } from '@nestjs/common';
import type { Command } from '../../../sale/commands/commands.js';
import type { Transition } from '../../../sale/commands/life-cycle-rules.js';
import { NO_PRICES } from '../../../sale/commands/prices.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import { hasNothingLeft } from '../../../sale/state/sale.js';
import { nextSituation } from '../../../sale/state/standing.js';
import { Step } from '../../../sale/steps/step.js';
import { roundsWith } from '../../live/dealing/later-rounds.js';
import { PricingService } from '../../live/pricing/pricing.service.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { SaleStore, noSuchAuction } from '../../live/storage/sale-store.service.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { StorefrontCopies } from '../storefront/storefront-copies.service.js';
import { detailsOf, summaryOf, type FoundAuction } from './auction-view.js';
import type {
  AuctionDto,
  AuctionPageDto,
  AuctionsQuery,
  CreateAuctionDto,
  EditAuctionDto,
  StockChangeDto,
} from './auction.dto.js';
import { DraftsService } from './drafts.service.js';
import { pageOf } from '../../platform/http/page.dto.js';

/** What a seller does to an auction as a whole. `by` names them in the audit log. */
@Injectable()
export class AuctionsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly drafts: DraftsService,
    private readonly sales: RunningSales,
    private readonly store: SaleStore,
    private readonly pricing: PricingService,
    private readonly storefronts: StorefrontCopies,
  ) {}

  async list({ cursor, limit, status }: AuctionsQuery): Promise<AuctionPageDto> {
    const rows = await this.prisma.auction.findMany({
      where: { status },
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
      ...(cursor && { cursor: { id: cursor }, skip: 1 }),
      take: limit + 1,
    });
    const summaries = [];
    for (const row of rows) summaries.push(summaryOf(row, await this.store.market(row.marketId)));
    return pageOf(
      summaries,
      limit,
      ({ id }) => id,
      (summary) => summary,
    );
  }

  async get(id: string): Promise<AuctionDto> {
    const { auction, market } = await this.find(id);
    return detailsOf(auction, market);
  }

  async find(
    id: string,
    tx: Transaction = this.prisma,
  ): Promise<{ auction: FoundAuction; market: AuctionMarket }> {
    const include = { followUp: { select: { id: true }, where: { status: { not: 'cancelled' } } } };
    const auction = await tx.auction.findUnique({ where: { id }, include });
    if (!auction) throw noSuchAuction();
    return { auction, market: await this.store.market(auction.marketId, tx) };
  }

  /** The market as JSON, with its samples inline. */
  async marketText(id: string): Promise<string> {
    return this.pricing.marketText((await this.find(id)).market.id);
  }

  async create(request: CreateAuctionDto, by: string): Promise<AuctionDto> {
    return this.get(await this.drafts.create(request, by));
  }

  async edit(id: string, request: EditAuctionDto, by: string): Promise<AuctionDto> {
    await this.drafts.edit(id, request, by);
    return this.get(id);
  }

  async command(id: string, type: Transition, by: string): Promise<AuctionDto> {
    await this.sales.of(id).run({ type, by });
    return this.get(id);
  }

  async skip(id: string, offerId: string | undefined, by: string): Promise<AuctionDto> {
    await this.sales.of(id).run({ type: 'skip', by, offer: offerId });
    return this.get(id);
  }

  /** A menu is priced on the new stock first, so that a policy which cannot sell it stops no sale. */
  async adjustStock(id: string, { item, change }: StockChangeDto, by: string): Promise<AuctionDto> {
    const command: Command = { type: 'adjust', by, item, change };
    const running = this.sales.of(id);
    const trial = await running.submit({ act: ({ sale, now }) => new Step(sale, now, NO_PRICES) });
    trial.run(command);
    const { auction, market } = trial.sale;
    if (!hasNothingLeft(trial.sale)) {
      const segment = market.catalogue.order?.[auction.tally.place] ?? 0;
      await this.pricing.list(market, nextSituation(market.catalogue, auction, segment));
    }
    await running.run(command);
    return this.get(id);
  }

  /** The record of a real auction is kept for good. A round takes the later ones with it. */
  async deletePractice(id: string): Promise<void> {
    await this.store.locked(id, async (tx) => {
      const { auction } = await this.find(id, tx);
      if (!auction.practice) {
        throw new Problem('conflict', 'Only a practice auction can be deleted. Cancel this one.');
      }
      const rounds = (await roundsWith(tx, auction)).filter(({ round }) => round >= auction.round);
      for (const round of rounds.reverse()) {
        await this.storefronts.remove(round.id, tx);
        await tx.auction.deleteMany({ where: { id: round.id } });
        await tx.auctionMarket.deleteMany({ where: { id: round.marketId } });
      }
    });
  }
}
