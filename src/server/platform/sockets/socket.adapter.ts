import type { IncomingMessage } from 'node:http';
import { type INestApplication, Logger } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { createAdapter } from '@socket.io/postgres-adapter';
import type pg from 'pg';
import type { Server, ServerOptions } from 'socket.io';
import { createPool } from '../database/connection/pool.js';
import { Problem } from '../errors/problem.js';
import { RequestLimit } from '../http/request-limit.js';
import { isSameOrigin } from '../http/same-origin.js';
import { MetricsService } from '../metrics/metrics.service.js';
import { Settings } from '../settings/settings.js';
import { withOneListener } from './one-listener.js';

export const MAX_MESSAGE_BYTES = 1024 * 1024;
/** For each event of one socket. A client with more waiting is disconnected. */
export const MAX_WAITING_MESSAGES = 1000;
const MAX_CONCURRENT_MESSAGES = 8;
/** One connection listens. Events have their own, so that they never wait behind sales. */
const POOL_SIZE = 4;

/** socket.io, with events carried between servers by Postgres. */
export class SocketAdapter extends IoAdapter {
  private readonly settings: Settings;
  private readonly pool: pg.Pool;

  constructor(private readonly app: INestApplication) {
    super(app, {
      maxConcurrentMessages: MAX_CONCURRENT_MESSAGES,
      maxWaitingMessages: MAX_WAITING_MESSAGES,
    });
    this.settings = app.get(Settings);
    this.pool = createPool(this.settings.databaseUrl, POOL_SIZE, 'sibyl events');
  }

  override createIOServer(port: number, options?: ServerOptions): Server {
    const logger = new Logger('Sockets');
    const errorHandler = (error: Error) => logger.warn(`an event was not shared: ${error.message}`);
    const ours: Partial<ServerOptions> = {
      serveClient: false,
      maxHttpBufferSize: MAX_MESSAGE_BYTES,
      adapter: createAdapter(withOneListener(this.pool), { errorHandler }),
      allowRequest: (request, answer) =>
        void this.admit(request).then(
          () => answer(null, true),
          (refusal: Error) => answer(refusal.message, false),
        ),
    };
    const server: Server = super.createIOServer(port, { ...options, ...ours } as ServerOptions);
    // The main namespace has no use, and would let anyone hold a connection open.
    server.use((_, next) => next(new Error('Connect to a namespace, such as /bidder.')));
    const connected = () => server.engine.clientsCount;
    this.app.get(MetricsService).gauge('sibyl_sockets', 'Connected sockets.', connected);
    return server;
  }

  private async admit(request: IncomingMessage): Promise<void> {
    await this.app.get(RequestLimit).count(request);
    if (isSameOrigin(request.headers, this.settings.publicUrl)) return;
    throw new Problem('forbidden', 'A page of another site may not connect.');
  }

  override async dispose(): Promise<void> {
    await this.pool.end();
  }
}
