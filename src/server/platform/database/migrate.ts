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
import { checkSetUp } from './connection/check-set-up.js';
import { connect, defaultSchema } from './connection/connect.js';
import { jobSchemaOf, schemaIn } from './connection/session.js';

const PRISMA_LOCK = 72707369;
const OWN_SCHEMA =
  'If another application uses this database, add ?schema=sibyl to the address. If Sibyl has data ' +
  'here already, run `sibyl backup` before that change and `sibyl restore` after it';
/** By SQLSTATE: a right is lacking, the disk is full, or a table, type or function is there already. */
const REMEDIES: Record<string, string> = {
  '42501': 'Make its user the owner of the database, with ALTER DATABASE … OWNER TO …',
  '53100': "Free some space on the database's disk",
  '42P07': OWN_SCHEMA,
  '42710': OWN_SCHEMA,
  '42723': OWN_SCHEMA,
};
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

/** Brings a database up to date, job queue included. Gives its address with the schema spelt out. */
export function migrate(databaseUrl: string): Promise<string> {
  return underMigrationLock(databaseUrl, async (client) => {
    await client.query('BEGIN');
    await applyMigrations(client, await readMigrations());
    await client.query('COMMIT');
    await migrateJobQueue(client);
  });
}

/** Servers that start together take turns. A transaction that `work` leaves open is rolled back. */
export async function underMigrationLock(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<void>,
  { isForRestore = false } = {},
): Promise<string> {
  const url = await checkSetUp(databaseUrl, isForRestore);
  const client = await connect(url);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    const schema = pg.escapeIdentifier(schemaIn(url)!);
    // Even with IF NOT EXISTS this takes a right that the schema's owner may lack.
    const { rows } = await client.query('SELECT to_regnamespace($1) AS found', [schema]);
    if (!rows[0].found) await client.query(`CREATE SCHEMA ${schema}`);
    await work(client);
    return url;
  } catch (error) {
    throw withRemedy(error as Error);
  } finally {
    await client.end();
  }
}

function withRemedy(error: Error): Error {
  const { code = '', message } = (error.cause ?? error) as pg.DatabaseError;
  const remedy = REMEDIES[code];
  return remedy
    ? new InputError('DATABASE_URL', `cannot be set up (${message}). ${remedy}`)
    : error;
}

/** graphile-worker asks for a pool, and is lent the caller's connection. */
export async function migrateJobQueue(client: pg.Client): Promise<void> {
  const lent = Object.assign(client, { release() {} });
  const pgPool = Object.assign(new pg.Pool(), { connect: async () => lent });
  pgPool.on('error', () => {}).on('connect', () => {});
  const schema = jobSchemaOf(await defaultSchema(client));
  await runMigrations({ pgPool, schema, logger: new Logger(() => () => {}) });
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
    if (!ours) {
      // Prisma's own names begin with a date and a time.
      const isOurs = /^\d{4}_/.test(name);
      const source = isOurs
        ? 'from a later version of Sibyl'
        : `which is not Sibyl's. ${OWN_SCHEMA}`;
      throw new InputError(place, `has migration ${name}, ${source}`);
    }
    if (ours.checksum !== checksum) {
      throw new InputError(place, `was made with a different text of migration ${name}`);
    }
  }
}
