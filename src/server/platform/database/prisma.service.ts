import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { Settings } from '../settings/settings.js';
import { createPool } from './connection/pool.js';
import { schemaIn } from './connection/session.js';
import { type Prisma, PrismaClient } from './generated/client.js';

export type Transaction = Prisma.TransactionClient;

@Injectable()
export class PrismaService extends PrismaClient implements OnApplicationShutdown {
  /** The connections under Prisma, for work that needs pg itself. */
  readonly pool: pg.Pool;

  constructor(settings: Settings) {
    const pool = createPool(settings.databaseUrl, settings.databasePoolSize);
    super({
      adapter: new PrismaPg(pool, { schema: schemaIn(settings.databaseUrl) }),
      // Prisma's own limits of a few seconds would fail sales that only wait their turn for a lock.
      transactionOptions: { maxWait: 30_000, timeout: 120_000 },
    });
    this.pool = pool;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
    await this.pool.end();
  }
}
