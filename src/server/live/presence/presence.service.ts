import { randomUUID } from 'node:crypto';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Refusal } from '../../../sale/refusal.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { RunningSales } from '../running/running-sales.service.js';
import { keepSweeping } from '../timers/sweep.js';

/** The bidders of a server that is killed count as online for at most this long. */
const LEASE_SECONDS = 60;
const RENEW_MS = 20_000;

const NOTE = `
  INSERT INTO presences (bidder_id, server_id, until)
  SELECT id, $1, now() + CASE WHEN is_here THEN interval '${LEASE_SECONDS} seconds' ELSE '0' END
  FROM unnest($2::uuid[], $3::boolean[]) AS news (id, is_here)
  ON CONFLICT (bidder_id, server_id) DO UPDATE SET until = excluded.until`;

/** A turn's start is counted back from its end, which pauses and outages move. */
const ABSENT = `
  SELECT a.id AS "auctionId", o.id AS offer
  FROM auctions a
  JOIN bidders b ON b.auction_id = a.id AND b.status = 'offered'
  JOIN offers o ON o.bidder_id = b.id AND o.visit = b.turns
  WHERE a.status = 'open' AND a.format <> 'walk-in' AND a.offline_grace_seconds < $1
    AND now() - make_interval(secs => a.offline_grace_seconds) > greatest(
      o.expires_at - make_interval(secs => a.turn_seconds),
      (SELECT max(until) FROM presences WHERE bidder_id = b.id))`;

/** Tells the database who is connected to this server, and passes over those who are nowhere. */
@Injectable()
export class PresenceService implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly serverId = randomUUID();
  private readonly sockets = new Map<string, number>();
  private readonly changed = new Set<string>();
  private readonly stopping = new AbortController();
  private sweeping?: Promise<void>;
  private renewedAt = performance.now();
  /** Nobody is held to be absent for a time in which this server could not have heard from them. */
  private hearingSince = performance.now();

  constructor(
    private readonly prisma: PrismaService,
    private readonly sales: RunningSales,
  ) {}

  count(bidderId: string, change: 1 | -1): void {
    const sockets = (this.sockets.get(bidderId) ?? 0) + change;
    if (sockets > 0) this.sockets.set(bidderId, sockets);
    else this.sockets.delete(bidderId);
    this.changed.add(bidderId);
  }

  /** Whether each of these is online. One who has never connected is left out. */
  async online(bidderIds: string[], tx: Transaction = this.prisma): Promise<Map<string, boolean>> {
    const rows = await tx.$queryRaw<{ id: string; isOnline: boolean }[]>`
      SELECT bidder_id AS id, max(until) > now() AS "isOnline"
      FROM presences WHERE bidder_id = ANY (${bidderIds}::uuid[]) GROUP BY bidder_id`;
    const known = new Map(rows.map(({ id, isOnline }) => [id, isOnline]));
    for (const id of bidderIds) {
      if (this.sockets.has(id)) known.set(id, true);
      else if (this.changed.has(id) && !known.has(id)) known.set(id, false);
    }
    return known;
  }

  onApplicationBootstrap(): void {
    this.sweeping = keepSweeping(() => this.round(), this.stopping.signal);
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.sweeping;
  }

  private async round(): Promise<void> {
    try {
      await this.noteChanges();
      if (this.sales.hasGrace) await this.passOverAbsent();
    } catch (error) {
      this.hearingSince = performance.now();
      throw error;
    }
  }

  private async noteChanges(): Promise<void> {
    if (performance.now() - this.renewedAt > RENEW_MS) {
      for (const id of this.sockets.keys()) this.changed.add(id);
      this.renewedAt = performance.now();
    }
    const ids = [...this.changed];
    if (ids.length === 0) return;
    this.changed.clear();
    const values = [this.serverId, ids, ids.map((id) => this.sockets.has(id))];
    await this.prisma.pool.query(NOTE, values).catch((error: unknown) => {
      for (const id of ids) this.changed.add(id);
      throw error;
    });
  }

  private async passOverAbsent(): Promise<void> {
    const heardSeconds = (performance.now() - this.hearingSince) / 1000;
    const query = { name: 'absent', text: ABSENT, values: [heardSeconds] };
    const { rows } = await this.prisma.pool.query<{ auctionId: string; offer: string }>(query);
    for (const { auctionId, offer } of rows) {
      await this.sales
        .of(auctionId)
        .run({ type: 'skip', offer })
        .catch((error: unknown) => {
          // The turn has ended meanwhile.
          if (!(error instanceof Refusal)) throw error;
        });
    }
  }
}
