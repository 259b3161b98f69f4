import { Logger } from '@nestjs/common';
import pg from 'pg';

const CONNECT_TIMEOUT_MS = 30_000;

/** A pool that outlives a database restart: broken connections are dropped, and made anew on use. */
export function createPool(databaseUrl: string, size: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    max: size,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    application_name: 'sibyl',
    // "Lock, then check" sees the latest commit only at this level, whatever the database's default.
    // A server that freezes in a transaction must not hold an auction's lock for ever.
    onConnect: (client) =>
      client.query(`
        SET default_transaction_isolation = 'read committed';
        SET timezone = 'UTC';
        SET idle_in_transaction_session_timeout = '60s'`),
  });
  // An 'error' event with no listener ends the process. Queries in flight get the error anyway.
  const logger = new Logger('Database');
  const report = (error: Error) => logger.debug(`a connection broke: ${error.message}`);
  pool.on('error', report);
  pool.on('connect', (client) => client.on('error', report));
  return pool;
}
