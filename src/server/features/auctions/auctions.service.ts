import { Injectable } from '@nestjs/common';
import type { Auction } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { FloorStore, noSuchAuction } from '../../live/storage/sale-store.service.js';
import { FloorsService } from '../../live/running/running-sales.service.js';
import { transition, type Command } from '../../floor/life-cycle.js';
import type { MarketRecord } from '../../floor/records.js';
import type { Step } from '../../floor/step.js';
import { EMPTY_HANDED, finishTurn, passPlace, segmentDue } from '../../floor/turns.js';
import { PricingService } from '../../live/pricing/pricing.service.js';
import { detailsOf, summaryOf } from './auction-view.js';
import type {
  AuctionDto,
  AuctionPageDto,
  AuctionsQuery,
  CreateAuctionDto,
  EditAuctionDto,
} from './auction.dto.js';
import { DraftsService } from './drafts.service.js';
import { pageOf } from './page.dto.js';

/** What a seller does to an auction as a whole. `by` names them in the audit log. */
@Injectable()
export class AuctionsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly drafts: DraftsService,
    private readonly floors: FloorsService,
    private readonly store: FloorStore,
    private readonly pricing: PricingService,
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
  ): Promise<{ auction: Auction; market: MarketRecord }> {
    const auction = await tx.auction.findUnique({ where: { id } });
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

  async command(id: string, command: Command, by: string): Promise<AuctionDto> {
    await this.floors.of(id).submit({ act: (step) => transition(step, command, { by }) });
    return this.get(id);
  }

  async skip(id: string, offerId: string | undefined, by: string): Promise<AuctionDto> {
    await this.floors.of(id).submit({ act: (step) => skip(step, offerId, by) });
    return this.get(id);
  }

  /** The record of a real auction is kept for good. */
  async deletePractice(id: string): Promise<void> {
    await this.store.locked(id, async (tx) => {
      const { auction } = await this.find(id, tx);
      if (!auction.practice) {
        throw new Problem('conflict', 'Only a practice auction can be deleted. Cancel this one.');
      }
      await tx.auction.deleteMany({ where: { id } });
      await tx.auctionMarket.deleteMany({ where: { id: auction.marketId } });
    });
  }
}

function skip(step: Step, offerId: string | undefined, by: string): void {
  const [holder] = [...step.holders.values()]
    .filter(({ offer }) => offer.id === (offerId ?? offer.id))
    .sort((a, b) => a.offer.number - b.offer.number);
  if (holder) return void finishTurn(step, holder, EMPTY_HANDED, 'skipped', by);
  const awaited = step.tally.awaitedUntil === null ? undefined : segmentDue(step);
  if (awaited && !offerId && !step.queue.at(0, awaited)) return passPlace(step, awaited, by);
  throw new Problem('conflict', offerId ? 'That offer is not open.' : 'There is no turn to skip.');
}
