import { Logger, Module, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { prune } from './prune.js';

/** A server that has just started has bidders to take back, and leaves this for later. */
const FIRST_MS = 5 * 60_000;
const EVERY_MS = 60 * 60_000;

/** Prunes every hour. A round that fails is left to the next. */
@Module({})
export class PruningModule implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Pruning');
  private readonly stopping = new AbortController();
  private timer?: NodeJS.Timeout;

  constructor(private readonly prisma: PrismaService) {}

  onApplicationBootstrap(): void {
    this.pruneAfter(FIRST_MS);
  }

  onModuleDestroy(): void {
    this.stopping.abort();
    clearTimeout(this.timer);
  }

  private pruneAfter(ms: number): void {
    this.timer = setTimeout(() => {
      this.pruneAfter(EVERY_MS);
      prune(this.prisma.pool, this.stopping.signal).catch((error: Error) =>
        this.logger.warn(error.message),
      );
    }, ms);
  }
}
