import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Counter } from 'prom-client';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import type { Step } from '../../../sale/steps/step.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { MetricsService } from '../../platform/metrics/metrics.service.js';
import type { Changes } from './changes.js';
import { DatabaseClock } from './database-clock.service.js';
import { readStatement, type Rows } from './read-statement.js';
import type { Statement } from './statement.js';
import { AUCTIONS, type Upkeep } from './tables.js';
import { writeStatement } from './write-statement.js';

const CACHED_MARKETS = 1000;

export const noSuchAuction = (): Problem => new Problem('not_found', 'There is no such auction.');

/** Reads and writes live auctions. Outside a transaction, each is one prepared statement. */
@Injectable()
export class SaleStore {
  private readonly markets = new LRUCache<string, AuctionMarket>({ max: CACHED_MARKETS });
  private readonly turns: Counter;
  private readonly retries: Counter;

  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: DatabaseClock,
    metrics: MetricsService,
  ) {
    this.turns = metrics.counter('sibyl_turns_total', 'Turns that this server has finished.');
    this.retries = metrics.counter(
      'sibyl_steps_retried_total',
      'Changes that had to be decided again.',
    );
  }

  /** Stores a new auction, whose market is stored already. */
  async create({ sale, happenings }: Step, tx: Transaction): Promise<void> {
    const auction = AUCTIONS.toModel({ ...sale.auction, wakeAt: null, downMs: 0 });
    const entries = { create: happenings.map(({ entry }) => entry) };
    await tx.auction.create({
      data: { ...auction, entries } as Prisma.AuctionUncheckedCreateInput,
    });
  }

  async read(id: string, bidderIds: string[], sinceSeq?: number, tx?: Transaction): Promise<Rows> {
    const rows = await this.run<Rows>(readStatement(id, bidderIds, sinceSeq), tx);
    if (!rows) throw noSuchAuction();
    return rows;
  }

  /** False, with nothing stored, if the auction has moved on or the step has come too late. */
  async write(step: Step, changes: Changes, upkeep: Upkeep, tx?: Transaction): Promise<boolean> {
    const isStored = (await this.run(writeStatement(step, changes, upkeep), tx)) !== undefined;
    if (isStored) this.turns.inc(changes.results.length);
    else this.retries.inc();
    return isStored;
  }

  /** Runs `work` in a transaction in which nobody else can change the auction. */
  locked<T>(id: string, work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.prisma.$transaction(async (tx) => {
      await tx.$executeRaw`SELECT FROM auctions WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
      return work(tx);
    });
  }

  /** Waits until nobody else holds the auction's lock. */
  async awaitLock(id: string): Promise<void> {
    await this.prisma.pool.query('SELECT FROM auctions WHERE id = $1 FOR NO KEY UPDATE', [id]);
  }

  async market(id: string, tx: Transaction = this.prisma): Promise<AuctionMarket> {
    const cached = this.markets.get(id);
    if (cached) return cached;
    const row = await tx.auctionMarket.findUnique({ where: { id }, omit: { text: true } });
    if (!row) throw new Problem('unavailable', 'The auction has just been changed. Try again.');
    const market = row as unknown as AuctionMarket;
    this.markets.set(id, market);
    return market;
  }

  private async run<T>(statement: Statement, tx?: Transaction): Promise<T | undefined> {
    type Row = { result: T & { now: number } };
    const askedAt = performance.now();
    const [row] = tx
      ? await tx.$queryRawUnsafe<Row[]>(statement.text, ...statement.values)
      : (await this.prisma.pool.query<Row>(statement)).rows;
    if (row) this.clock.setClock(row.result.now, askedAt);
    return row?.result;
  }
}
