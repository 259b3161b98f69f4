import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { Settings } from '../../platform/settings/settings.js';
import { Dealer } from '../dealing/dealer.service.js';
import { PricingService } from '../pricing/pricing.service.js';
import { DatabaseClock } from '../storage/database-clock.service.js';
import { SaleStore } from '../storage/sale-store.service.js';
import { keepSweeping, sweep } from '../timers/sweep.js';
import { RunningSale, type LiveServices } from './running-sale.js';

const UNUSED_MS = 60_000;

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
  private sweeping?: Promise<void>;

  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: DatabaseClock,
    store: SaleStore,
    pricing: PricingService,
    dealer: Dealer,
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
    this.sweeping = keepSweeping(() => this.catchUp(), this.stopping.signal);
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.sweeping, ...[...this.sales.values()].map((sale) => sale.stop())]);
  }

  private async catchUp(): Promise<void> {
    const sales = [...this.sales.values()];
    const swept = await sweep(this.prisma.pool, this.clock, [...this.sales.keys()]);
    for (const { id, seq, isOverdue, isRunAgain } of swept) {
      // Their clients connect again, and their links then lead to the next round.
      if (isRunAgain) this.find(id)?.dismissBidders();
      if (isOverdue) this.of(id).wake();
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
