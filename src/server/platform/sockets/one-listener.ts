import type pg from 'pg';

/**
 * The pool as socket.io's adapter gets it. The adapter takes a connection to listen on, and has two
 * faults that would use the pool up: it never gives a broken connection back, and it replaces one
 * that breaks during LISTEN twice. Here the second replacement never comes.
 */
export function withOneListener(pool: pg.Pool): pg.Pool {
  let hasListener = false;
  async function connect(): Promise<pg.PoolClient> {
    if (hasListener) return new Promise(() => {});
    hasListener = true;
    const client = await pool.connect().catch((error: unknown) => {
      hasListener = false;
      throw error;
    });
    return client.once('end', () => {
      hasListener = false;
      client.release(true);
    });
  }
  return { connect, query: pool.query.bind(pool) } as pg.Pool;
}
