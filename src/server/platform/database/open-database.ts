import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { InputError } from '../../../engine/errors.js';
import type { StartSettings } from '../settings/settings.js';
import { connect } from './connection/connect.js';
import { PostgresCluster } from './embedded/postgres-cluster.js';

const OWNER_LOCK = 72707370;
const RESTART_DELAY_MS = 500;
const START_TRIES = 6;

export interface Database {
  url: string;
  close(): Promise<void>;
}

/**
 * The outside database if one is set, or else the embedded one. A server is its only `owner`.
 * A `guest`, such as a backup, may work beside a running server.
 */
export async function openDatabase(
  { databaseUrl, dataDir }: StartSettings,
  as: 'owner' | 'guest',
): Promise<Database> {
  if (databaseUrl) return { url: databaseUrl, close: async () => {} };
  const cluster = new PostgresCluster(dataDir);
  cluster.checkVersion();
  // A server or a Postgres that was stopped a moment ago may still be on its way out.
  for (let tried = 1; as === 'owner' && tried < START_TRIES; tried++) {
    const claim = await startAndClaim(cluster).catch(() => undefined);
    if (claim) return supervise(cluster, claim);
    await sleep(RESTART_DELAY_MS);
  }
  const claim = await startAndClaim(cluster);
  if (claim) return supervise(cluster, claim);
  if (as === 'guest') return { url: cluster.url, close: async () => {} };
  throw new InputError(
    dataDir,
    'is in use by another Sibyl. Stop it, or choose another --data-dir',
  );
}

/**
 * The claim is a lock held by a connection, so it ends with its process however that ends.
 * A Postgres that was left running by `kill -9` is thus unclaimed, and is adopted.
 */
async function startAndClaim(cluster: PostgresCluster): Promise<pg.Client | undefined> {
  await cluster.start();
  const client = await connect(cluster.url).catch((error: InputError) => {
    throw new InputError('the embedded database', error.reason);
  });
  const { rows } = await client.query('SELECT pg_try_advisory_lock($1) AS won', [OWNER_LOCK]);
  if (rows[0].won) return client;
  await client.end();
  return undefined;
}

/** Starts Postgres again whenever it goes away, until the database is closed. */
function supervise(cluster: PostgresCluster, firstClaim: pg.Client): Database {
  let closing = false;
  let restart = Promise.resolve();
  const watch = (claim: pg.Client) => claim.once('end', () => (restart = reclaim()));
  const reclaim = async (): Promise<void> => {
    while (!closing) {
      await sleep(RESTART_DELAY_MS);
      const claim = await startAndClaim(cluster).catch(() => undefined);
      if (claim) return void watch(claim);
    }
  };
  watch(firstClaim);
  return {
    url: cluster.url,
    async close() {
      closing = true;
      await restart;
      await cluster.stop();
    },
  };
}
