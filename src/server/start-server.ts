import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { InputError } from '../engine/errors.js';
import { AccountsService } from './access/accounts.service.js';
import { AppModule } from './app.module.js';
import { migrate } from './database/migrate.js';
import { openDatabase } from './database/open-database.js';
import { listeningUrl } from './http/listening-url.js';
import { pages } from './http/pages.js';
import { securityHeaders } from './http/security-headers.js';
import { createLogger, nestLogger, requestLog } from './logging/logger.js';
import type { Settings, StartSettings } from './settings/settings.js';
import { SocketAdapter } from './sockets/socket.adapter.js';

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
  let app: NestExpressApplication | undefined;
  const stop = async () => {
    try {
      await app?.close();
    } finally {
      await database.close();
    }
  };
  try {
    await migrate(database.url);
    app = await createApp({ ...given, databaseUrl: database.url });
    const url = await listen(app, given);
    const link = await app.get(AccountsService).firstSignInLink(given.publicUrl ?? url);
    return { url, signInUrl: link?.url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function createApp(settings: Settings): Promise<NestExpressApplication> {
  const logger = createLogger(settings.logLevel);
  const app = await NestFactory.create<NestExpressApplication>(AppModule.with(settings), {
    logger: nestLogger(logger),
    bodyParser: false,
    abortOnError: false,
  });
  app.set('trust proxy', settings.trustProxy);
  app.set('public url', settings.publicUrl);
  app.use(requestLog(logger), securityHeaders(settings.publicUrl), pages());
  app.useWebSocketAdapter(new SocketAdapter(app));
  return app;
}

async function listen(app: NestExpressApplication, { host, port }: StartSettings): Promise<string> {
  await app.listen(port, host).catch((error: NodeJS.ErrnoException) => {
    if (!['listen', 'getaddrinfo'].includes(error.syscall ?? '')) throw error;
    const reason = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new InputError(`${host}:${port}`, `${reason}. Choose another with --port or --host`);
  });
  return listeningUrl(app.getHttpServer());
}
