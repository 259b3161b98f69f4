import { setTimeout as sleep } from 'node:timers/promises';
import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { isDatabaseOutage } from '../../platform/database/database-errors.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { PricingService } from '../pricing/pricing.service.js';
import { FloorStore } from '../storage/sale-store.service.js';
import { Floor, type FloorServices } from './running-sale.js';
import { PulseService } from '../timers/database-clock.service.js';

const SWEEP_INTERVAL_MS = 500;
const UNUSED_MS = 60_000;

/** The grace leaves a deadline to the timer of the server that set it, if that still runs. */
const SWEEP = `
  SELECT id, seq, status = 'open' AS "isOpen",
    status = 'open' AND wake_at < now() - interval '250 milliseconds' AS "isOverdue"
  FROM auctions WHERE status = 'open' OR id = ANY ($1)`;

interface Swept {
  id: string;
  seq: number;
  isOpen: boolean;
  isOverdue: boolean | null;
}

/**
 * The auctions that this server has a hand in. No server owns one: each sweeps for deadlines that
 * nobody has met and for news that it has missed.
 */
@Injectable()
export class FloorsService implements OnApplicationBootstrap, OnModuleDestroy {
  /** Set by the gateway, whose adapter carries the message. */
  tellOtherServers: FloorServices['tellOtherServers'] = () => {};
  private readonly logger = new Logger('Floor');
  private readonly floors = new Map<string, Floor>();
  private readonly services: FloorServices;
  private readonly stopping = new AbortController();
  private sweeping?: Promise<void>;

  constructor(
    private readonly prisma: PrismaService,
    private readonly pulse: PulseService,
    store: FloorStore,
    pricing: PricingService,
  ) {
    const tellOtherServers = (id: string, seq: number): void => this.tellOtherServers(id, seq);
    this.services = { store, pulse, pricing, tellOtherServers };
  }

  of(auctionId: string): Floor {
    if (this.stopping.signal.aborted) {
      throw new Problem('unavailable', 'This server is stopping. Try again.');
    }
    const id = auctionId.toLowerCase();
    const floor = this.floors.get(id) ?? new Floor(id, this.services);
    this.floors.set(id, floor);
    return floor;
  }

  /** The floor, if this server has one. */
  find(auctionId: string): Floor | undefined {
    return this.floors.get(auctionId);
  }

  hear(auctionId: string, seq: number): void {
    const floor = this.floors.get(auctionId);
    if (floor?.isWatched && floor.seq < seq) floor.wake();
  }

  onApplicationBootstrap(): void {
    this.sweeping = this.keepSweeping();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.sweeping, ...[...this.floors.values()].map((floor) => floor.stop())]);
  }

  private async keepSweeping(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.sweep().catch((error: unknown) => {
        if (!isDatabaseOutage(error) && !signal.aborted) this.logger.error(error);
      });
      await sleep(SWEEP_INTERVAL_MS, undefined, { signal }).catch(() => {});
    }
  }

  private async sweep(): Promise<void> {
    const floors = [...this.floors.values()];
    const ids = floors.map(({ auctionId }) => auctionId);
    const { rows } = await this.prisma.pool.query<Swept>(SWEEP, [ids]);
    if (rows.some(({ isOpen }) => isOpen)) await this.pulse.beat();
    for (const { id, seq, isOverdue } of rows) {
      if (isOverdue) this.of(id).wake();
      else this.hear(id, seq);
    }
    const existing = new Set(rows.map(({ id }) => id));
    for (const floor of floors) {
      const isUnused = !floor.isWatched && performance.now() - floor.usedAt > UNUSED_MS;
      if (existing.has(floor.auctionId) && !isUnused) continue;
      this.floors.delete(floor.auctionId);
      floor.dismissBidders();
      void floor.stop();
    }
  }
}
