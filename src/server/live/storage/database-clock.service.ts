import { Injectable } from '@nestjs/common';
import type pg from 'pg';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { NOW } from './statement.js';

/** A longer gap between two beats, from any servers, is an outage. */
export const OUTAGE_MS = 2000;
/** Less than `OUTAGE_MS`, so that no outage can lie between a fresh beat and now. */
const FRESH_MS = 1500;
/** Added to each outage, for bidders to reconnect in. */
export const RECONNECT_MS = 3000;
const PROVE_ROOM_EVERY_MS = 5000;

const GAP = 'ceil(extract(epoch FROM clock_timestamp() - beat_at) * 1000)';
/** It waits for any lock on a table that a step would wait for. */
const BEAT = `
  LOCK auctions, bidders, join_links, offers, allocations, orders, audit_entries, mails,
    webhook_endpoints, webhook_deliveries, _private_jobs, _private_job_queues IN ROW EXCLUSIVE MODE;
  UPDATE pulse SET
    beat_at = clock_timestamp(),
    down_ms = down_ms + CASE WHEN ${GAP} > ${OUTAGE_MS} THEN ${GAP} + ${RECONNECT_MS} ELSE 0 END
  RETURNING down_ms AS "downMs", ${NOW} AS now`;
/**
 * A beat needs no new page, so it would go on when the disk is full. These rows do not fit in
 * `work_mem`, and take a temporary file of 256 kB.
 */
const PROVE_ROOM = `
  SELECT set_config('work_mem', '64kB', true);
  SELECT count(*) FROM unnest(array_fill(repeat('x', 8000), ARRAY[32]))
  WHERE pg_size_bytes(current_setting('temp_file_limit')) NOT BETWEEN 0 AND 1e6;`;

type Beat = pg.QueryResult<{ downMs: number; now: number }>;

/**
 * The database's clock, and how much of its time no server could store a sale in. While any
 * deadline runs every server beats, by touching the one row of the table `pulse`.
 */
@Injectable()
export class DatabaseClock {
  downMs = 0;
  private offsetMs = 0;
  private beatAt = -Infinity;
  private roomAt = -Infinity;
  private beating?: Promise<void>;

  constructor(private readonly prisma: PrismaService) {}

  /** Never ahead of the database, since each reading was a little old when it arrived. */
  now(): number {
    return Math.floor(performance.now() + this.offsetMs);
  }

  /**
   * A busy server gets to a reading late, and its offers would start in the past. So the freshest
   * reading stands, until one shows that the database's clock has fallen behind it.
   */
  setClock(databaseNow: number, askedAt: number): void {
    const [least, most] = [databaseNow - performance.now(), databaseNow + 1 - askedAt];
    if (this.offsetMs < least || this.offsetMs > most) this.offsetMs = least;
  }

  /** Whether `downMs` is known to hold every outage up to now. */
  get isFresh(): boolean {
    return performance.now() - this.beatAt < FRESH_MS;
  }

  /** After a failure, nothing is decided until a beat has shown that all is well. */
  doubt(): void {
    this.beatAt = this.roomAt = -Infinity;
  }

  beat(): Promise<void> {
    return (this.beating ??= this.sendBeat().finally(() => (this.beating = undefined)));
  }

  /** A disk that filled since the last proof may have refused a purchase on another server. */
  async proveRoom(): Promise<void> {
    if (performance.now() - this.roomAt < FRESH_MS) return;
    await this.beating;
    this.roomAt = -Infinity;
    await this.beat();
  }

  private async sendBeat(): Promise<void> {
    const sentAt = performance.now();
    const provesRoom = sentAt - this.roomAt > PROVE_ROOM_EVERY_MS;
    // Several statements in one text are one transaction, and give a list of results.
    const results = await this.prisma.pool.query(provesRoom ? PROVE_ROOM + BEAT : BEAT);
    const [{ now, downMs }] = (results as unknown as Beat[]).at(-1)!.rows;
    this.setClock(now, sentAt);
    this.downMs = downMs;
    this.beatAt = sentAt;
    if (provesRoom) this.roomAt = sentAt;
  }
}
