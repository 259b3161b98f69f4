import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { HealthService } from '../../platform/health/health.service.js';
import { Settings } from '../../platform/settings/settings.js';
import { Dealer } from '../dealing/dealer.service.js';
import { PricingService } from '../pricing/pricing.service.js';
import { DatabaseClock } from '../storage/database-clock.service.js';
import { SaleStore } from '../storage/sale-store.service.js';
import { keepSweeping, sweep, type SweptAuction } from '../timers/sweep.js';
import { RunningSale, type LiveServices } from './running-sale.js';

const UNUSED_MS = 60_000;
/** While no auction runs anywhere, a sweep can only find that another server has opened one. */
const IDLE_SWEEP_MS = 2000;

/**
 * The sales that this server has a hand in. No server owns one: each sweeps for deadlines that
 * nobody has met and for news that it has missed.
 */
@Injectable()
export class RunningSales implements OnApplicationBootstrap, OnModuleDestroy {
  /** Set by the gateway, whose adapter carries the message. */
  tellOtherServers: LiveServices['tellOtherServers'] = () => {};
  private readonly sales = new Map<string, RunningSale>();
  private readonly services: LiveServices;
  private readonly stopping = new AbortController();
  private sweeping?: Promise<unknown>;
  private swept: SweptAuction[] = [];
  private sweptAt = -Infinity;

  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: DatabaseClock,
    store: SaleStore,
    pricing: PricingService,
    dealer: Dealer,
    health: HealthService,
    { mail }: Settings,
  ) {
    const tellOtherServers = (id: string, seq: number): void => this.tellOtherServers(id, seq);
    this.services = {
      store,
      clock,
      pricing,
      dealer,
      sendsMail: mail !== undefined,
      tellOtherServers,
    };
    health.add(() => this.checkHealth());
  }

  /** Whether some open auction passes over bidders who are offline. */
  get hasGrace(): boolean {
    return this.swept.some(({ hasGrace }) => hasGrace);
  }

  of(auctionId: string): RunningSale {
    if (this.stopping.signal.aborted) {
      throw new Problem('unavailable', 'This server is stopping. Try again.');
    }
    const id = auctionId.toLowerCase();
    const sale = this.sales.get(id) ?? new RunningSale(id, this.services);
    this.sales.set(id, sale);
    return sale;
  }

  /** The sale, if this server is running it already. */
  find(auctionId: string): RunningSale | undefined {
    return this.sales.get(auctionId);
  }

  hear(auctionId: string, seq: number): void {
    const sale = this.sales.get(auctionId);
    if (sale?.isWatched && sale.seq < seq) sale.wake();
  }

  onApplicationBootstrap(): void {
    // Apart, or on a slow database the sweep between two beats would pass for an outage.
    const rounds = [() => this.catchUp(), () => this.beat()];
    this.sweeping = Promise.all(rounds.map((round) => keepSweeping(round, this.stopping.signal)));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.sweeping, ...[...this.sales.values()].map((sale) => sale.stop())]);
  }

  /** One sale that is stuck does not take the server from the bidders of the others. */
  private async checkHealth(): Promise<void> {
    await this.clock.beat();
    const running = this.swept.filter(({ isRunning }) => isRunning);
    if (running.length > 0 && running.every(({ id }) => this.find(id)?.isStalled)) {
      throw new Problem('unavailable', 'The database does not store what bidders do.');
    }
  }

  private async beat(): Promise<void> {
    if (this.swept.some(({ isRunning }) => isRunning)) await this.clock.beat();
  }

  private async catchUp(): Promise<void> {
    const isIdle = this.sales.size === 0 && this.swept.length === 0;
    if (isIdle && performance.now() - this.sweptAt < IDLE_SWEEP_MS) return;
    const sales = [...this.sales.values()];
    const swept = await sweep(this.prisma.pool, this.clock.downMs, [...this.sales.keys()]);
    [this.swept, this.sweptAt] = [swept, performance.now()];
    for (const { id, seq, isOverdue, isRunAgain } of swept) {
      // Their clients connect again, and their links then lead to the next round.
      if (isRunAgain) this.find(id)?.dismissBidders();
      if (isOverdue || this.find(id)?.isStalled) this.of(id).wake();
      else this.hear(id, seq);
    }
    const existing = new Set(swept.map(({ id }) => id));
    for (const sale of sales) {
      const isUnused = !sale.isWatched && performance.now() - sale.usedAt > UNUSED_MS;
      if (existing.has(sale.auctionId) && !isUnused) continue;
      this.sales.delete(sale.auctionId);
      sale.dismissBidders();
      void sale.stop();
    }
  }
}
