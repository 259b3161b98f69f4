/** Another application may keep its tables beside Sibyl's. A backup and a restore leave those alone. */
import type pg from 'pg';
import { appliedMigrations, checkKnown, readMigrations } from '../database/migrate.js';

const CREATE_TABLE = /^CREATE (?:UNLOGGED )?TABLE (?:IF NOT EXISTS )?"?(\w+)/gim;

/** The tables that this database's migrations have made. */
export async function ownTables(client: pg.Client): Promise<string[]> {
  const applied = await appliedMigrations(client);
  const known = await readMigrations();
  checkKnown(applied, known, 'database');
  return known
    .filter(({ name }) => applied.some((each) => each.name === name))
    .flatMap(({ sql }) => Array.from(sql.matchAll(CREATE_TABLE), ([, table]) => table));
}

/** A query for the names of the sequences that number the tables in `$1`. */
export const OWN_SEQUENCES = `
  SELECT relname FROM pg_class JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = oid
  WHERE relkind = 'S' AND refobjid IN (SELECT to_regclass(unnest($1::text[])))`;
