import { once } from 'node:events';
import { Logger } from '@nestjs/common';
import { PrismaService } from '../../src/server/platform/database/prisma.service.js';
import { throughShortOutage } from '../../src/server/platform/database/through-outage.js';
import { problemOf } from '../../src/server/platform/errors/problem.js';
import { withOneListener } from '../../src/server/platform/sockets/one-listener.js';
import { createDatabase, query } from '../support/database.js';
import { waitFor } from '../support/wait.js';
import { DatabaseProxy } from './database-proxy.js';

Logger.overrideLogger(false);

let database: Promise<string> | undefined;
const sharedDatabase = () => (database ??= createDatabase());

/** These tests mostly wait, so they run at once, each with a pool and a network of its own. */
function testWithPool(
  name: string,
  run: (prisma: PrismaService, network: DatabaseProxy, directUrl: string) => Promise<void>,
  makeDatabase = sharedDatabase,
): void {
  test.concurrent(name, async () => {
    const url = await makeDatabase();
    const network = await DatabaseProxy.start(url);
    const prisma = new PrismaService({ databaseUrl: network.url, databasePoolSize: 4 } as any);
    await run(prisma, network, url).finally(() => network.close());
    await prisma.onApplicationShutdown();
  });
}

const outcomeOf = (ask: PromiseLike<unknown>) =>
  ask.then(
    () => 'ok',
    (error) => problemOf(error).code,
  );

/** The outcomes of a statement that is sent in each of the ways that the server uses. */
async function outcomes(prisma: PrismaService, sql = 'SELECT 1'): Promise<Set<string>> {
  const asks = [
    prisma.pool.query(sql),
    prisma.$executeRawUnsafe(sql),
    prisma.$transaction((tx) => tx.$executeRawUnsafe(sql)),
  ];
  return new Set(await Promise.all(asks.map(outcomeOf)));
}

const [OK, UNAVAILABLE] = [new Set(['ok']), new Set(['unavailable'])];

testWithPool('silent connections fail their queries, and are replaced', async (prisma, network) => {
  await Promise.all([1, 2, 3, 4].map(() => prisma.pool.query('SELECT pg_sleep(0.2)')));
  network.silence();
  expect(await outcomes(prisma)).toEqual(UNAVAILABLE);
  // The one that was idle has gone with the others.
  expect(await outcomes(prisma)).toEqual(OK);
});

testWithPool('a transaction that falls silent loses its locks', async (prisma, network, url) => {
  const silenced = prisma.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(1)`;
    network.silence();
    await tx.$executeRaw`SELECT 1`;
  });
  expect(await outcomeOf(silenced)).toBe('unavailable');
  await query(url, `SET lock_timeout = '10s'; SELECT pg_advisory_lock(1)`);
});

testWithPool('a statement that is only long is left to finish', async (prisma) => {
  expect(await outcomes(prisma, 'DO $$ BEGIN PERFORM pg_sleep(5); END $$')).toEqual(OK);
});

testWithPool(
  'also when Postgres has no connection to spare for asking about it',
  async ({ pool }) => {
    await Promise.all([1, 2].map(() => pool.query('SELECT pg_sleep(0.2)')));
    expect(await outcomeOf(pool.query('SELECT pg_sleep(5)'))).toBe('ok');
  },
  async () => {
    const url = new URL(await createDatabase());
    const username = url.pathname.slice(1);
    await query(url.href, `CREATE USER ${username} PASSWORD 'made-up' CONNECTION LIMIT 2`);
    return Object.assign(url, { username, password: 'made-up' }).href;
  },
);

testWithPool(
  'a listener that falls silent is ended, and replaced once',
  async (prisma, network) => {
    const pool = withOneListener(prisma.pool);
    const first = await pool.connect();
    await first.query('LISTEN news');
    network.silence();
    await new Promise((resolve) => first.once('end', resolve));
    const second = await Promise.race([pool.connect(), pool.connect()]);
    expect(prisma.pool.totalCount).toBe(1);
    await second.query('LISTEN news');
    const [[heard]] = await Promise.all([once(second, 'notification'), pool.query('NOTIFY news')]);
    expect(heard.channel).toBe('news');
    await second.end();
  },
);

testWithPool('a host that never answers fails a whole queue at once', async (prisma, network) => {
  network.isUnreachable = true;
  const asks = Array.from({ length: 100 }, () => prisma.pool.query('SELECT 1').catch(String));
  expect(await outcomes(prisma)).toEqual(UNAVAILABLE);
  // None has sat out the pool's own, far longer, time limit.
  expect([...new Set(await Promise.all(asks))]).toEqual([expect.stringContaining('not answer')]);
  network.isUnreachable = false;
  await waitFor(async () => (await outcomeOf(prisma.pool.query('SELECT 1'))) === 'ok');
});

testWithPool('a connection that is given back twice does no harm', async ({ pool }) => {
  const { release } = await pool.connect();
  release();
  const next = await pool.connect();
  release();
  expect([pool.totalCount, pool.idleCount]).toEqual([1, 0]);
  next.release();
});

testWithPool('a port that is closed is an outage', async (prisma, network) => {
  network.close();
  expect(await outcomes(prisma)).toEqual(UNAVAILABLE);
  expect(await outcomeOf(prisma.auction.count())).toBe('unavailable');
});

testWithPool(
  'each way in which Postgres says that it cannot commit is an outage',
  async (prisma) => {
    const raising = (cause: string) => outcomes(prisma, `DO $$ BEGIN RAISE ${cause}; END $$`);
    const lacks = ['disk_full', 'out_of_memory', 'too_many_connections', 'lock_not_available'];
    for (const cause of [...lacks, 'io_error', 'query_canceled']) {
      expect([cause, await raising(cause)]).toEqual([cause, UNAVAILABLE]);
    }
    expect(await raising('division_by_zero')).toEqual(new Set(['internal_error']));
  },
);

testWithPool(
  'no connection stays read-only once the database has recovered',
  async (prisma, _, url) => {
    const write = 'CREATE TEMPORARY TABLE written () ON COMMIT DROP';
    const set = (value: string) =>
      query(
        `${url}?options=-c default_transaction_read_only=off`,
        `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_read_only = ${value}`,
      );
    await prisma.pool.query('SET default_transaction_read_only = on');
    await set('on');
    expect(await outcomeOf(prisma.$transaction((tx) => tx.$executeRawUnsafe(write)))).toBe(
      'unavailable',
    );
    expect(await outcomes(prisma, write)).toEqual(UNAVAILABLE);
    await set('off');
    expect(await outcomes(prisma, write)).toEqual(OK);
  },
  createDatabase,
);

testWithPool('what has happened outside is stored through a short outage', async ({ pool }) => {
  const statements = ['SELECT pg_terminate_backend(pg_backend_pid())', 'SELECT 7 AS stored'];
  const { rows } = await throughShortOutage(() => pool.query(statements.shift()!));
  expect(rows).toEqual([{ stored: 7 }]);
});
