import { Injectable } from '@nestjs/common';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { isoTime } from '../../../sale/state/auction.js';
import { total } from '../../../sale/state/tally.js';
import { meanTurnSeconds } from '../../live/broadcast/bidder-view.js';
import { PresenceService } from '../../live/presence/presence.service.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { pageOf, type PageQuery } from '../../platform/http/page.dto.js';
import { detailsOf, tallyOf } from '../auctions/auction-view.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { asCsv, asJson, type Pages } from './export-files.js';
import type {
  AllocationDto,
  AllocationPageDto,
  LiveDto,
  PostedPricesPageDto,
  QueuedBidderDto,
} from './results.dto.js';
import { allocationOf, postedPricesOf } from './turn-view.js';

const QUEUE_SHOWN = 50;
const RECENT_SHOWN = 20;
const EXPORT_PAGE = 1000;

/** The entries of the record in which the seller changed the sale. */
const SELLER_CHANGES = ['edited', 'adjusted', 'readmitted'];

/** What has happened in an auction, and what is happening now. */
@Injectable()
export class ResultsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly presence: PresenceService,
  ) {}

  /** All of one moment, so that the stock, the offers and the sales agree. */
  live(auctionId: string): Promise<LiveDto> {
    const read = (tx: Transaction): Promise<LiveDto> => this.readLive(auctionId, tx);
    return this.prisma.$transaction(read, { isolationLevel: 'RepeatableRead' });
  }

  async allocations(auctionId: string, { cursor, limit }: PageQuery): Promise<AllocationPageDto> {
    const { catalogue } = (await this.auctions.find(auctionId)).market;
    const after = Number(cursor ?? 0);
    const turns = await this.turns(auctionId, catalogue, after, after + limit + 1);
    return pageOf(
      turns,
      limit,
      ({ turn }) => turn,
      (turn) => turn,
    );
  }

  async prices(auctionId: string, { cursor, limit }: PageQuery): Promise<PostedPricesPageDto> {
    const { catalogue } = (await this.auctions.find(auctionId)).market;
    const offers = await this.prisma.offer.findMany({
      where: { auctionId, number: { gt: Number(cursor ?? 0) } },
      orderBy: { number: 'asc' },
      take: limit + 1,
    });
    return pageOf(
      offers,
      limit,
      ({ number }) => number,
      (offer) => postedPricesOf(offer, catalogue),
    );
  }

  /** Every turn that had finished when it was asked for, a page at a time. */
  async export(auctionId: string, format: 'csv' | 'json'): Promise<AsyncIterable<string>> {
    const { auction, market } = await this.auctions.find(auctionId);
    const pages = this.pages(auctionId, market.catalogue, tallyOf(auction).turns);
    const details = detailsOf(auction, market);
    if (format === 'csv') return asCsv(pages, details);
    const OR = SELLER_CHANGES.map((type) => ({ body: { contains: `Z","type":"${type}"` } }));
    const entries = await this.prisma.auditEntry.findMany({
      where: { auctionId, OR },
      orderBy: { seq: 'asc' },
    });
    return asJson(
      pages,
      details,
      entries.map(({ body }) => JSON.parse(body) as object),
    );
  }

  private async *pages(id: string, catalogue: Catalogue, last: number): Pages {
    for (let after = 0; after < last; after += EXPORT_PAGE) {
      yield await this.turns(id, catalogue, after, Math.min(last, after + EXPORT_PAGE));
    }
  }

  private async turns(
    auctionId: string,
    catalogue: Catalogue,
    after: number,
    last: number,
    tx: Transaction = this.prisma,
  ): Promise<AllocationDto[]> {
    const rows = await tx.allocation.findMany({
      where: { auctionId, turn: { gt: after, lte: last } },
      include: {
        bidder: { select: { name: true, email: true, segment: true, answers: true } },
        order: true,
      },
      orderBy: { turn: 'asc' },
    });
    return rows.map((row) => allocationOf(row, catalogue));
  }

  private async readLive(auctionId: string, tx: Transaction): Promise<LiveDto> {
    const { auction, market } = await this.auctions.find(auctionId, tx);
    const { catalogue } = market;
    const tally = tallyOf(auction);
    const { turns, place, awaitedUntil, waiting } = tally;
    const due = catalogue.order?.[place];
    const queued = await tx.$queryRaw<Omit<QueuedBidderDto, 'online'>[]>`
      SELECT id AS "bidderId", name AS "bidderName", segment, number,
        valuation IS NOT NULL AS "autoBuy"
      FROM bidders WHERE auction_id = ${auctionId}::uuid AND status = 'queued'
      ORDER BY number LIMIT ${QUEUE_SHOWN}`;
    const holders = await tx.bidder.findMany({
      where: { auctionId, status: 'offered' },
      select: { id: true, name: true, offers: { orderBy: { visit: 'desc' }, take: 1 } },
      orderBy: { number: 'asc' },
      take: Math.max(QUEUE_SHOWN, catalogue.parallelTurns),
    });
    const present = [...queued.map(({ bidderId }) => bidderId), ...holders.map(({ id }) => id)];
    const online = await this.presence.online(present, tx);
    const recent = await this.turns(auctionId, catalogue, turns - RECENT_SHOWN, turns, tx);
    const [{ now }] = await tx.$queryRaw<{ now: Date }[]>`SELECT clock_timestamp() AS now`;
    return {
      ...detailsOf(auction, market),
      seq: auction.seq,
      serverTime: now.toISOString(),
      meanTurnSeconds: meanTurnSeconds(tally),
      queue: queued.map((each) => ({ ...each, online: online.get(each.bidderId) ?? false })),
      offerCount: total(tally.present) - total(waiting),
      offers: holders.flatMap(({ name, offers: [offer] }) =>
        offer
          ? {
              ...postedPricesOf(offer, catalogue),
              id: offer.id,
              bidderId: offer.bidderId,
              bidderName: name,
              expiresAt: offer.expiresAt.toISOString(),
              online: online.get(offer.bidderId) ?? false,
            }
          : [],
      ),
      awaited:
        awaitedUntil !== null && due !== undefined && waiting[due] === 0
          ? { segment: catalogue.segments[due].id, until: isoTime(awaitedUntil) }
          : null,
      recent: recent.reverse(),
    };
  }
}
