import { existsSync } from 'node:fs';
import type pg from 'pg';
import { InputError } from '../../../engine/errors.js';
import type { StartSettings } from '../settings/settings.js';
import { connect, defaultSchema } from './connection/connect.js';
import { withSchema } from './connection/session.js';
import { isSetUp } from './migrate.js';
import { openDatabase } from './open-database.js';

/** Works on a database that a server has set up, whether or not that server is running. */
export async function visitDatabase<T>(
  settings: StartSettings,
  work: (client: pg.Client, url: string) => Promise<T>,
): Promise<T> {
  const place = settings.databaseUrl ? 'DATABASE_URL' : settings.dataDir;
  const nothingHere = new InputError(place, 'holds no data of Sibyl. Name the one that it serves');
  if (!settings.databaseUrl && !existsSync(`${settings.dataDir}/postgres`)) throw nothingHere;
  const database = await openDatabase(settings, 'guest');
  let client: pg.Client | undefined;
  try {
    client = await connect(database.url);
    if (!(await isSetUp(client))) throw nothingHere;
    return await work(client, withSchema(database.url, await defaultSchema(client)));
  } finally {
    await client?.end();
    await database.close();
  }
}
