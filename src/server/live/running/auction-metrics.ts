import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { MetricsService } from '../../platform/metrics/metrics.service.js';

/** Read from the database, so every server reports the same figures. */
@Injectable()
export class AuctionMetrics implements OnModuleInit {
  constructor(
    private readonly metrics: MetricsService,
    private readonly prisma: PrismaService,
  ) {}

  onModuleInit(): void {
    for (const status of ['open', 'paused']) {
      const count = () => this.prisma.auction.count({ where: { status } });
      this.metrics.gauge(`sibyl_auctions_${status}`, `Auctions that are ${status}.`, count);
    }
  }
}
