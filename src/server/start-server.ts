import 'reflect-metadata';
import { setTimeout as sleep } from 'node:timers/promises';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { RequestHandler } from 'express';
import { InputError } from '../engine/errors.js';
import { AccountsService } from './platform/access/accounts.service.js';
import { AppModule } from './app.module.js';
import { migrate } from './platform/database/migrate.js';
import { openDatabase } from './platform/database/open-database.js';
import { Drain } from './platform/http/drain.js';
import { listeningUrl } from './platform/http/listening-url.js';
import { pages } from './platform/http/pages.js';
import { RequestLimit } from './platform/http/request-limit.js';
import { securityHeaders } from './platform/http/security-headers.js';
import { createLogger, nestLogger, requestLog } from './platform/logging/logger.js';
import { MetricsService } from './platform/metrics/metrics.service.js';
import { serveOpenApi } from './platform/openapi/document.js';
import type { Settings, StartSettings } from './platform/settings/settings.js';
import { SocketAdapter } from './platform/sockets/socket.adapter.js';

/** Together under the 30 s that Kubernetes and docker-compose.yml allow after SIGTERM. */
const DRAIN_TIMEOUT_MS = 20_000;
const CLOSE_TIMEOUT_MS = 5000;
/** Longer than a proxy keeps an idle connection, or it may reuse one that we are closing. */
const KEEP_ALIVE_MS = 75_000;

export interface RunningServer {
  /** Where this process listens. */
  url: string;
  /** A link to sign in with, while no owner has a password. */
  signInUrl?: string;
  stop(): Promise<void>;
}

/** Opens the database, migrates it and listens. */
export async function startServer(given: StartSettings): Promise<RunningServer> {
  const database = await openDatabase(given, 'owner');
  const drain = new Drain();
  let app: NestExpressApplication | undefined;
  const stop = async () => {
    try {
      if (!app) return;
      await drain.finish(app.getHttpServer(), DRAIN_TIMEOUT_MS);
      await Promise.race([app.close(), sleep(CLOSE_TIMEOUT_MS, undefined, { ref: false })]);
    } finally {
      await database.close();
    }
  };
  try {
    app = await createApp({ ...given, databaseUrl: await migrate(database.url) }, drain);
    const url = await listen(app, given);
    const link = await app.get(AccountsService).firstSignInLink(given.publicUrl ?? url);
    return { url, signInUrl: link?.url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function createApp(settings: Settings, drain: Drain): Promise<NestExpressApplication> {
  const logger = createLogger(settings.logLevel);
  const app = await NestFactory.create<NestExpressApplication>(AppModule.with(settings), {
    logger: nestLogger(logger),
    bodyParser: false,
    abortOnError: false,
  });
  app.getHttpServer().keepAliveTimeout = KEEP_ALIVE_MS;
  app.set('trust proxy', settings.trustProxy);
  app.set('public url', settings.publicUrl);
  app.use(drain.track, requestLog(logger), app.get(MetricsService).timeRequests);
  app.use(securityHeaders(settings.publicUrl), pages());
  app.use(['/api', '/metrics'], beforeApi(app.get(RequestLimit)));
  serveOpenApi(app);
  app.useWebSocketAdapter(new SocketAdapter(app));
  return app;
}

function beforeApi(limit: RequestLimit): RequestHandler {
  return (request, response, next) => {
    // Replies hold tokens and a seller's samples.
    response.setHeader('Cache-Control', 'no-store');
    limit.count(request).then(() => next(), next);
  };
}

async function listen(app: NestExpressApplication, { host, port }: StartSettings): Promise<string> {
  await app.listen(port, host).catch((error: NodeJS.ErrnoException) => {
    if (!['listen', 'getaddrinfo'].includes(error.syscall ?? '')) throw error;
    const reason = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new InputError(`${host}:${port}`, `${reason}. Choose another with --port or --host`);
  });
  return listeningUrl(app.getHttpServer());
}
