import { readFileSync } from 'node:fs';
import { loadRows } from '../../src/server/platform/backup/restore.js';
import {
  applyMigrations,
  migrateJobQueue,
  readMigrations,
  underMigrationLock,
} from '../../src/server/platform/database/migrate.js';
import { createDatabase } from '../support/database.js';

/** The database as the release that made this backup left it, with none of the later migrations. */
export async function databaseAsOf(backup: string): Promise<string> {
  const url = await createDatabase();
  const text = readFileSync(backup, 'utf8');
  const released = (await readMigrations()).filter(({ name }) =>
    text.includes(`migration ${name}`),
  );
  await underMigrationLock(url, async (client) => {
    await migrateJobQueue(client);
    await client.query('BEGIN');
    await applyMigrations(client, released);
    await loadRows(client, backup);
    await client.query('COMMIT');
  });
  return url;
}
