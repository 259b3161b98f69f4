import { Injectable } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { PrismaService } from '../database/prisma.service.js';
import { routeOf } from '../logging/logger.js';

/** What Prometheus may scrape. A feature adds its own with `gauge` or `histogram`. */
@Injectable()
export class MetricsService {
  readonly registry = new Registry();

  private readonly requestSeconds = this.histogram(
    'sibyl_http_request_duration_seconds',
    'The time taken to answer HTTP requests.',
    ['method', 'route', 'status'],
  );

  readonly timeRequests: RequestHandler = (request, response, next) => {
    const stop = this.requestSeconds.startTimer();
    response.once('finish', () =>
      stop({ method: request.method, route: routeOf(request), status: response.statusCode }),
    );
    next();
  };

  constructor({ pool }: PrismaService) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge(
      'sibyl_database_connections',
      'Open connections in the pool.',
      () => pool.totalCount,
    );
    this.gauge('sibyl_database_waiting', 'Queries that wait for one.', () => pool.waitingCount);
    this.gauge('sibyl_jobs_due', 'Jobs that are due or running, on all servers.', async () => {
      const { rows } = await pool.query<{ count: number }>(`
        SELECT count(*)::int FROM _private_jobs
        WHERE run_at <= now() AND attempts < max_attempts`);
      return rows[0].count;
    });
  }

  counter(name: string, help: string): Counter {
    return new Counter({ name, help, registers: [this.registry] });
  }

  histogram<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
  ): Histogram<Label> {
    return new Histogram({ name, help, labelNames, registers: [this.registry] });
  }

  /** A figure that is read at each scrape. One that cannot be read is NaN, and spoils no other. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await Promise.resolve(read()).catch(() => NaN));
      },
    });
  }
}
