/**
 * Applies prisma/migrations through pg, since Prisma's own tool needs an engine download.
 * The table, checksums and lock are Prisma's, so `prisma migrate` accepts the result.
 */
import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { InputError } from '../../../engine/errors.js';
import { packagePath } from '../../../package-root.js';

const PRISMA_LOCK = 72707369;
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** The migrations of this version, oldest first. */
export async function readMigrations(): Promise<Migration[]> {
  const folder = packagePath('prisma/migrations');
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      const sql = await readFile(join(folder, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

/** Brings a database up to date, job queue included. */
export function migrate(databaseUrl: string): Promise<void> {
  return underMigrationLock(databaseUrl, async (client) => {
    await client.query('BEGIN');
    await applyMigrations(client, await readMigrations());
    await client.query('COMMIT');
    await migrateJobQueue(databaseUrl);
  });
}

/** Servers that start together take turns. A transaction that `work` leaves open is rolled back. */
export async function underMigrationLock(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<void>,
): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    await work(client);
  } finally {
    await client.end();
  }
}

export function migrateJobQueue(databaseUrl: string): Promise<void> {
  return runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => {}) });
}

export async function isSetUp(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query(`SELECT to_regclass('_prisma_migrations') AS ledger`);
  return rows[0].ledger !== null;
}

/** Applies those of `migrations` that the database lacks, in the caller's transaction. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query(CREATE_LEDGER);
  const applied = await appliedMigrations(client);
  checkKnown(applied, migrations, 'database');
  for (const { name, sql, checksum } of migrations) {
    if (applied.some((each) => each.name === name)) continue;
    await client.query(sql).catch((cause: Error) => {
      throw new Error(`Migration ${name} failed: ${cause.message}`, { cause });
    });
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES (gen_random_uuid(), $1, $2, now(), 1)`,
      [checksum, name],
    );
  }
}

export type AppliedMigration = Omit<Migration, 'sql'>;

export async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
  );
  return rows;
}

/** Refuses data whose tables this version does not know. */
export function checkKnown(applied: AppliedMigration[], known: Migration[], place: string): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) throw new InputError(place, `has migration ${name}, from a later version of Sibyl`);
    if (ours.checksum !== checksum) {
      throw new InputError(place, `was made with a different text of migration ${name}`);
    }
  }
}

/** One connection of the caller's own, or a refusal that says why there is none. */
export async function connect(databaseUrl: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 30_000 });
  // Queries in flight get the same error.
  client.on('error', () => {});
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new InputError('DATABASE_URL', `cannot connect (${error.message || error.code})`);
  });
  return client;
}
