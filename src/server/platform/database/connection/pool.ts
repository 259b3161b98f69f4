import pg from 'pg';
import { setUpSession } from './session.js';
import { Watchdog } from './watchdog.js';
import { DatabaseAway, WatchedClient } from './watched-client.js';

/** How long a query may queue for a connection, when all are busy. */
const QUEUE_TIMEOUT_MS = 30_000;

type Release = pg.PoolClient['release'];

const LIMITS = {
  lock_timeout: '6s',
  statement_timeout: '120s',
  // A server that freezes or is cut off must not keep its locks and its connections for ever.
  idle_in_transaction_session_timeout: '60s',
  idle_session_timeout: '30s',
};

/**
 * A pool that outlives any outage: a connection that breaks, falls silent or turns read-only is
 * dropped, and a new one is made on use. Its `name` shows in `pg_stat_activity`.
 */
export function createPool(databaseUrl: string, size: number, name = 'sibyl'): pg.Pool {
  const config = { connectionString: databaseUrl, application_name: name };
  const watchdog = new Watchdog(config);

  async function open(client: WatchedClient, connect: () => Promise<unknown>): Promise<void> {
    if (watchdog.isUnreachable) throw new DatabaseAway('it does not answer a new connection');
    watchdog.watch(client);
    try {
      await connect();
      client.backend = await setUpSession(client, databaseUrl, LIMITS);
      // It would stay so after the database had recovered.
      if (client.backend.isReadOnly) throw new DatabaseAway('it is read-only');
    } catch (error) {
      void client.end();
      const { message, code } = error as NodeJS.ErrnoException;
      throw error instanceof DatabaseAway ? error : new DatabaseAway(message || String(code));
    }
  }

  class PooledClient extends WatchedClient {
    private giveBack?: Release;

    /**
     * The pool sets this for each loan, and it throws if called twice. graphile-worker does so, where
     * nothing catches it, if its LISTEN fails while it stops.
     */
    set release(release: Release) {
      let isReleased = false;
      this.giveBack = (error) => {
        if (!isReleased) release(error);
        isReleased = true;
      };
    }

    get release(): Release {
      return this.giveBack!;
    }

    /** The pool always passes a callback. */
    override connect(callback?: unknown): never {
      const done = callback as (error?: Error) => void;
      return open(this, () => super.connect()).then(() => done(), done) as never;
    }
  }

  const pool = new pg.Pool({
    ...config,
    Client: PooledClient,
    max: size,
    connectionTimeoutMillis: QUEUE_TIMEOUT_MS,
  });
  // An 'error' event with no listener ends the process, and graphile-worker looks for both.
  return pool.on('error', () => {}).on('connect', () => {});
}
