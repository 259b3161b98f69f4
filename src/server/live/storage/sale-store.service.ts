import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Counter } from 'prom-client';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { MetricsService } from '../../platform/metrics/metrics.service.js';
import { PulseService } from '../timers/database-clock.service.js';
import type { MarketRecord } from '../../floor/records.js';
import type { Changes } from '../../floor/replica.js';
import { readStatement, writeStatement, type Statement } from './statements.js';
import type { Step } from '../../floor/step.js';

const CACHED_MARKETS = 1000;

export const noSuchAuction = (): Problem => new Problem('not_found', 'There is no such auction.');

/** Reads and writes live auctions. Outside a transaction, each is one prepared statement. */
@Injectable()
export class FloorStore {
  private readonly markets = new LRUCache<string, MarketRecord>({ max: CACHED_MARKETS });
  private readonly turns: Counter;
  private readonly retries: Counter;

  constructor(
    private readonly prisma: PrismaService,
    private readonly pulse: PulseService,
    metrics: MetricsService,
  ) {
    this.turns = metrics.counter('sibyl_turns_total', 'Turns that this server has finished.');
    this.retries = metrics.counter(
      'sibyl_steps_retried_total',
      'Changes that had to be decided again.',
    );
  }

  async read(
    id: string,
    bidderIds: string[],
    sinceSeq?: number,
    tx?: Transaction,
  ): Promise<Changes> {
    const read = await this.run<Omit<Changes, 'market'>>(
      readStatement(id, bidderIds, sinceSeq),
      tx,
    );
    if (!read) throw noSuchAuction();
    return { ...read, market: await this.market(read.auction.marketId, tx) };
  }

  /** False, with nothing stored, if the auction has moved on or the step has come too late. */
  async write(step: Step, tx?: Transaction): Promise<boolean> {
    const isStored = (await this.run(writeStatement(step), tx)) !== undefined;
    if (isStored) this.turns.inc(step.tally.turns - step.base.auction.tally.turns);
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

  async market(id: string, tx: Transaction = this.prisma): Promise<MarketRecord> {
    const cached = this.markets.get(id);
    if (cached) return cached;
    const row = await tx.auctionMarket.findUnique({ where: { id }, omit: { text: true } });
    if (!row) throw new Problem('unavailable', 'The auction has just been changed. Try again.');
    const market = row as unknown as MarketRecord;
    this.markets.set(id, market);
    return market;
  }

  private async run<T>(statement: Statement, tx?: Transaction): Promise<T | undefined> {
    type Row = { result: T & { now: number } };
    const [row] = tx
      ? await tx.$queryRawUnsafe<Row[]>(statement.text, ...statement.values)
      : (await this.prisma.pool.query<Row>(statement)).rows;
    if (row) this.pulse.setClock(row.result.now);
    return row?.result;
  }
}
