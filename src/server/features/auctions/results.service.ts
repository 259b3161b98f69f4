import { Injectable } from '@nestjs/common';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { csvHeader, csvRows } from '../../../formats/csv-export.js';
import { isoTime } from '../../../sale/state/auction.js';
import { meanTurnSeconds } from '../../live/broadcast/bidder-view.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { allocationOf, detailsOf, postedPricesOf, tallyOf } from './auction-view.js';
import { AuctionsService } from './auctions.service.js';
import { pageOf, type PageQuery } from './page.dto.js';
import type {
  AllocationDto,
  AllocationPageDto,
  LiveDto,
  PostedPricesPageDto,
} from './results.dto.js';

const QUEUE_SHOWN = 50;
const RECENT_SHOWN = 20;
const EXPORT_PAGE = 1000;

const CSV_COLUMNS = [
  'turn',
  'bidderId',
  'bidderName',
  'segment',
  'items',
  'price',
  'currency',
  'ending',
  'at',
  'offerId',
  'entryHash',
];

/** What has happened in an auction, and what is happening now. */
@Injectable()
export class ResultsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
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
    return format === 'csv'
      ? asCsv(pages, market.catalogue)
      : asJson(pages, detailsOf(auction, market));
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
      include: { bidder: { select: { name: true, segment: true } } },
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
    const queued = await tx.bidder.findMany({
      where: { auctionId, status: 'queued' },
      omit: { valuation: true },
      orderBy: { number: 'asc' },
      take: QUEUE_SHOWN,
    });
    const holders = await tx.bidder.findMany({
      where: { auctionId, status: 'offered' },
      select: { name: true, offers: { orderBy: { visit: 'desc' }, take: 1 } },
      orderBy: { number: 'asc' },
    });
    const recent = await this.turns(auctionId, catalogue, turns - RECENT_SHOWN, turns, tx);
    const [{ now }] = await tx.$queryRaw<{ now: Date }[]>`SELECT clock_timestamp() AS now`;
    return {
      ...detailsOf(auction, market),
      seq: auction.seq,
      serverTime: now.toISOString(),
      meanTurnSeconds: meanTurnSeconds(tally, catalogue.parallelTurns),
      queue: queued.map(({ id, name, segment, number }) => ({
        bidderId: id,
        bidderName: name,
        segment,
        number: number ?? 0,
      })),
      offers: holders.flatMap(({ name, offers: [offer] }) =>
        offer
          ? {
              ...postedPricesOf(offer, catalogue),
              id: offer.id,
              bidderId: offer.bidderId,
              bidderName: name,
              expiresAt: offer.expiresAt.toISOString(),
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

type Pages = AsyncGenerator<AllocationDto[]>;

async function* asCsv(pages: Pages, { currency }: Catalogue): AsyncGenerator<string> {
  yield csvHeader(CSV_COLUMNS);
  for await (const page of pages) {
    yield csvRows(
      page.map((row) => [
        row.turn,
        row.bidderId,
        row.bidderName,
        row.segment,
        row.items.join('+'),
        row.price,
        currency,
        row.ending,
        row.at,
        row.offerId,
        row.entryHash,
      ]),
    );
  }
}

async function* asJson(pages: Pages, auction: object): AsyncGenerator<string> {
  yield `{"auction":${JSON.stringify(auction)},"allocations":[`;
  let separator = '\n';
  for await (const page of pages) {
    yield separator + page.map((row) => JSON.stringify(row)).join(',\n');
    separator = ',\n';
  }
  yield '\n]}\n';
}
