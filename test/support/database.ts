import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { packagePath } from '../../src/package-root.js';
import { waitFor } from './wait.js';

/** An empty database in the run's Postgres, which the first caller starts. It has fsync on. */
export async function createDatabase(): Promise<string> {
  const url = new URL((await keepPostgres('shared')).url);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  return url.href;
}

/** Runs one statement on a connection of its own, and gives the rows. */
export async function query(databaseUrl: string, sql: string, values?: unknown[]): Promise<any[]> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** The tables, jobs included, in which some row holds this text. */
export async function tablesHolding(databaseUrl: string, text: string): Promise<string[]> {
  const tables = await query(
    databaseUrl,
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
     WHERE schemaname IN ('public', 'graphile_worker')`,
  );
  const searches = tables.map(
    ({ name }) => `SELECT '${name}' AS name FROM ${name} t WHERE strpos(t::text, $1) > 0`,
  );
  return (await query(databaseUrl, searches.join(' UNION '), [text])).map(({ name }) => name);
}

/**
 * The Postgres of this name, started by the first caller and removed when the run ends.
 * `SIBYL_TEST_POSTGRES` may name a folder with another version's `initdb` and `pg_ctl`.
 */
export async function keepPostgres(
  name: string,
  parent = tmpdir(),
): Promise<{ url: string; folder: string }> {
  const runPid = process.env.SIBYL_TEST_RUN ?? String(process.pid);
  const folder = join(parent, `sibyl-test-${runPid}-${name}`);
  // Only the call that makes the folder is given its path.
  if (mkdirSync(folder, { recursive: true, mode: 0o700 })) {
    const keeper = packagePath('test/support/postgres-keeper.js');
    spawn(process.execPath, [keeper, folder, runPid], { detached: true, stdio: 'ignore' }).unref();
  }
  const file = join(folder, 'outcome.json');
  await waitFor(() => existsSync(file));
  const { url, error } = JSON.parse(readFileSync(file, 'utf8'));
  if (error) throw new Error(error);
  return { url, folder };
}
