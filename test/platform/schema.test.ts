import { execFileSync } from 'node:child_process';
import { migrate, readMigrations } from '../../src/server/platform/database/migrate.js';
import { packagePath } from '../../src/package-root.js';
import { createDatabase, query } from '../support/database.js';

/** All that Prisma's schema can say of a database. It cannot say checks or triggers. */
const CATALOGUE = `
  WITH tables AS (
    SELECT oid, relname FROM pg_class
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname NOT LIKE '\\_prisma%')
  SELECT concat_ws(' ', relname, attname, format_type(atttypid, atttypmod),
      CASE WHEN attnotnull THEN 'NOT NULL' END, pg_get_expr(adbin, adrelid)) AS fact
    FROM tables JOIN pg_attribute ON attrelid = tables.oid AND attnum > 0 AND NOT attisdropped
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  UNION ALL SELECT pg_get_indexdef(indexrelid) FROM tables JOIN pg_index ON indrelid = tables.oid
  UNION ALL SELECT concat_ws(' ', conname, pg_get_constraintdef(pg_constraint.oid))
    FROM tables JOIN pg_constraint ON conrelid = tables.oid AND contype = 'f'
  UNION ALL SELECT concat_ws(' ', enumtypid::regtype, enumsortorder, enumlabel) FROM pg_enum`;

const factsOf = async (url: string) => (await query(url, CATALOGUE)).map(({ fact }) => fact);

let migrated: string;
beforeAll(async () => {
  migrated = await createDatabase();
  await Promise.all([migrate(migrated), migrate(migrated), migrate(migrated)]);
});

test('servers that start together apply each migration once', async () => {
  const rows = await query(migrated, 'SELECT migration_name FROM _prisma_migrations ORDER BY 1');
  const names = (await readMigrations()).map(({ name }) => name);
  expect(rows.map((row) => row.migration_name)).toEqual(names);
});

test('the migrations build the tables that the Prisma schema describes', async () => {
  const described = await createDatabase();
  const script = packagePath('test/platform/schema-to-sql.js');
  await query(described, execFileSync(process.execPath, [script, described], { encoding: 'utf8' }));

  const [inSchema, inMigrations] = await Promise.all([factsOf(described), factsOf(migrated)]);
  expect(inSchema).toContain('accounts username text NOT NULL');
  expect({
    onlyInSchema: inSchema.filter((fact) => !inMigrations.includes(fact)),
    onlyInMigrations: inMigrations.filter((fact) => !inSchema.includes(fact)),
  }).toEqual({ onlyInSchema: [], onlyInMigrations: [] });
});

test('a database from a later version, or from an edited migration, is refused', async () => {
  const change = (to: string) =>
    query(migrated, `UPDATE _prisma_migrations SET ${to} WHERE migration_name LIKE '0001%'`);
  await change(`checksum = 'other'`);
  await expect(migrate(migrated)).rejects.toThrow('different text of migration 0001_platform');
  await change(`migration_name = '9999_future'`);
  await expect(migrate(migrated)).rejects.toThrow('9999_future, from a later version');
});
