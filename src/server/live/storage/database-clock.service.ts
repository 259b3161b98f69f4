import { Injectable } from '@nestjs/common';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { NOW } from './statement.js';

/** A longer gap between two beats, from any servers, is an outage. */
const OUTAGE_MS = 2000;
/** Less than `OUTAGE_MS`, so that no outage can lie between a fresh beat and now. */
const FRESH_MS = 1500;
/** Added to each outage, for bidders to reconnect in. */
const RECONNECT_MS = 3000;

const GAP = 'ceil(extract(epoch FROM clock_timestamp() - beat_at) * 1000)';
const BEAT = `
  UPDATE pulse SET
    beat_at = clock_timestamp(),
    down_ms = down_ms + CASE WHEN ${GAP} > ${OUTAGE_MS} THEN ${GAP} + ${RECONNECT_MS} ELSE 0 END
  RETURNING down_ms AS "downMs", ${NOW} AS now`;

/**
 * The database's clock, and how much of its time no server was there to answer in. While an auction
 * is open every server beats, by touching the one row of the table `pulse`.
 */
@Injectable()
export class DatabaseClock {
  downMs = 0;
  private offsetMs = 0;
  private beatAt = -Infinity;
  private beating?: Promise<void>;

  constructor(private readonly prisma: PrismaService) {}

  /** Never ahead of the database, since each reading was a little old when it arrived. */
  now(): number {
    return Math.floor(performance.now() + this.offsetMs);
  }

  setClock(databaseNow: number): void {
    this.offsetMs = databaseNow - performance.now();
  }

  /** Whether `downMs` is known to hold every outage up to now. */
  get isFresh(): boolean {
    return performance.now() - this.beatAt < FRESH_MS;
  }

  beat(): Promise<void> {
    return (this.beating ??= this.sendBeat().finally(() => (this.beating = undefined)));
  }

  private async sendBeat(): Promise<void> {
    const sentAt = performance.now();
    const { rows } = await this.prisma.pool.query<{ downMs: number; now: number }>(BEAT);
    this.setClock(rows[0].now);
    this.downMs = rows[0].downMs;
    this.beatAt = sentAt;
  }
}
