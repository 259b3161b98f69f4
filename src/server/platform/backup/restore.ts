import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { InputError } from '../../../engine/errors.js';
import {
  type AppliedMigration,
  applyMigrations,
  checkKnown,
  isSetUp,
  migrateJobQueue,
  readMigrations,
  underMigrationLock,
} from '../database/migrate.js';
import { END_OF_ROWS, JOBS_TABLE, unframed } from './backup-file.js';
import { OWN_SEQUENCES, ownTables } from './own-tables.js';

const MIGRATION = /^-- migration (\S+) (\S+)\n$/;
const COPY = /^COPY "?(.+?)"? \((.+)\) FROM stdin;\n$/;
const COLUMNS = /^[\w", ]+$/;
const SEQUENCE = /^SELECT setval\('(.+)', (-?\d+)\);\n$/;

/** Foreign keys and triggers are set aside while rows load, so that tables may come in any order. */
const GUARDS = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS off,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
      pg_get_constraintdef(oid)) AS on
  FROM pg_constraint WHERE contype = 'f' AND conrelid IN (SELECT to_regclass(unnest($1::text[])))
  UNION ALL
  SELECT format('ALTER TABLE %I DISABLE TRIGGER USER', tablename),
    format('ALTER TABLE %I ENABLE TRIGGER USER', tablename)
  FROM pg_tables WHERE schemaname = current_schema() AND tablename = ANY ($1)`;
const SET_SEQUENCE = `SELECT setval($2::text, $3) WHERE $2 IN (${OWN_SEQUENCES})`;
const MAKE_JOBS_TABLE = `
  CREATE TEMPORARY TABLE ${JOBS_TABLE} (
    place SERIAL, task_identifier TEXT, payload JSON, queue_name TEXT, run_at TIMESTAMPTZ,
    max_attempts INT, key TEXT
  ) ON COMMIT DROP`;
const QUEUE_JOBS = `
  SELECT add_job(task_identifier, payload, queue_name, run_at, max_attempts, key)
  FROM ${JOBS_TABLE} ORDER BY place`;

/** Fills an empty database from a backup, and brings it up to this version: all, or nothing. */
export async function restore(databaseUrl: string, path: string): Promise<void> {
  const known = await readMigrations();
  const applied = await migrationsIn(path);
  checkKnown(applied, known, path);
  const fill = async (client: pg.Client): Promise<void> => {
    if (await isSetUp(client)) {
      const advice = 'Restore into a new --data-dir, or into an empty database';
      throw new InputError('database', `is in use, and a restore replaces nothing. ${advice}`);
    }
    await migrateJobQueue(client);
    await client.query('BEGIN');
    const ofBackup = known.filter(({ name }) => applied.some((each) => each.name === name));
    await applyMigrations(client, ofBackup);
    await loadRows(client, path);
    await applyMigrations(client, known);
    await client.query('COMMIT');
    await client.query('ANALYZE');
  };
  await underMigrationLock(databaseUrl, fill, { isForRestore: true });
}

/** Reads the whole file, so that a damaged one is refused before anything is done. */
async function migrationsIn(path: string): Promise<AppliedMigration[]> {
  const applied: AppliedMigration[] = [];
  for await (const line of unframed(path)) {
    const [, name, checksum] = MIGRATION.exec(line) ?? [];
    if (name) applied.push({ name, checksum });
  }
  return applied;
}

/** A backup by version 0.1.0 may also hold another application's tables, which are passed over. */
export async function loadRows(client: pg.Client, path: string): Promise<void> {
  const tables = await ownTables(client);
  const { rows: guards } = await client.query<{ off: string; on: string }>(GUARDS, [tables]);
  await client.query([MAKE_JOBS_TABLE, ...guards.map(({ off }) => off)].join(';'));
  const lines = unframed(path);
  for await (const line of lines) {
    const [, table, columns] = COPY.exec(line) ?? [];
    const [, sequence, value] = SEQUENCE.exec(line) ?? [];
    if (table && table !== JOBS_TABLE && !tables.includes(table)) {
      await finished(Readable.from(rowsIn(lines)).resume());
    } else if (table && COLUMNS.test(columns)) {
      // A migration may have put rows there, and the backup has them as they later became.
      await client.query(`DELETE FROM "${table}"`);
      await pipeline(rowsIn(lines), client.query(copyFrom(line)));
    } else if (sequence) await client.query(SET_SEQUENCE, [tables, sequence, value]);
    else if (!MIGRATION.test(line)) throw new InputError(path, 'has a line that no backup has');
  }
  await client.query([...guards.map(({ on }) => on), QUEUE_JOBS].join(';'));
}

async function* rowsIn(lines: AsyncIterator<string>): AsyncGenerator<string> {
  for (let line; !(line = await lines.next()).done && line.value !== END_OF_ROWS;) yield line.value;
}
