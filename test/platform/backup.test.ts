import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { framed, unframed } from '../../src/server/platform/backup/backup-file.js';
import { backUp } from '../../src/server/platform/backup/back-up.js';
import { restore } from '../../src/server/platform/backup/restore.js';
import { connect } from '../../src/server/platform/database/connection/connect.js';
import { migrate } from '../../src/server/platform/database/migrate.js';
import { packagePath, packageVersion } from '../../src/package-root.js';
import { createDatabase, query } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';

const AWKWARD = `tab\t line\n\\.\n return\r separator\u2028 back\\slash \\N 'é' 🎟 ${'é'.repeat(70_000)}`;
const EVERYTHING = `SELECT schema_to_xml('public', true, false, '') AS rows`;
const GUARDS = `
  SELECT conname || pg_get_constraintdef(oid) AS guard FROM pg_constraint
    WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
  ORDER BY 1`;
const JOBS =
  'SELECT task_identifier, queue_name, run_at, max_attempts, key FROM graphile_worker.jobs ORDER BY id';

const scratch = scratchFolder();
const file = join(scratch.path, 'backup.sql');
let original: string, copy: string;

async function backUpTo(path: string): Promise<void> {
  const client = await connect(original);
  await backUp(client, path).finally(() => client.end());
}

beforeAll(async () => {
  [original, copy] = [await createDatabase(), await createDatabase()];
  await restore(original, packagePath(`test/fixtures/${packageVersion()}/database.sql`));
  await query(original, 'UPDATE api_tokens SET name = $1', [AWKWARD]);
  await query(
    original,
    `SELECT graphile_worker.add_job('later', '{"sale":7}', 'line', '2100-01-01', 3, 'key')`,
  );
  await query(original, `SELECT setval('socket_io_attachments_id_seq', 41)`);
  await backUpTo(file);
});

test.each<[string, (text: string) => string, string]>([
  ['cut short', (text) => text.slice(0, text.length / 2), 'is cut short or damaged'],
  ['changed', (text) => text.replace('\tsales\t', '\tsalez\t'), 'is cut short or damaged'],
  ['empty', () => '', 'is not a backup'],
  ['some other file', () => 'name: A market\n', 'is not a backup'],
])('a backup that is %s is refused, and nothing is stored', async (_, spoil, reason) => {
  const spoilt = scratch.write('spoilt.sql', spoil(readFileSync(file, 'utf8')));
  await expect(restore(copy, spoilt)).rejects.toThrow(reason);
  expect(await query(copy, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

describe('a restored database', () => {
  beforeAll(() => restore(copy, file));

  test('has every row of the original, however awkward its text', async () => {
    const rowsOf = async (url: string) =>
      (await query(url, EVERYTHING))[0].rows.replace(
        /<_prisma_migrations>.*?<\/_prisma_migrations>/s,
        '',
      );
    expect(await query(copy, 'SELECT name FROM api_tokens')).toEqual([{ name: AWKWARD }]);
    expect(await rowsOf(copy)).toBe(await rowsOf(original));
  });

  test('has the waiting jobs, and numbers new rows after the old ones', async () => {
    expect(await query(copy, JOBS)).toEqual(await query(original, JOBS));
    const payloads = await query(copy, 'SELECT payload FROM graphile_worker._private_jobs');
    expect(payloads).toContainEqual({ payload: { sale: 7 } });
    const sequences = `SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1`;
    expect(await query(copy, sequences)).toEqual(await query(original, sequences));
  });

  test('is guarded like one that the migrations have just built', async () => {
    const fresh = await createDatabase();
    await migrate(fresh);
    expect(await query(copy, GUARDS)).toEqual(await query(fresh, GUARDS));
    await expect(query(copy, 'DELETE FROM audit_entries')).rejects.toThrow('append-only');
  });

  test('is never replaced by another restore', async () => {
    await expect(restore(copy, file)).rejects.toThrow('a restore replaces nothing');
  });
});

test("an old backup that holds another application's tables is restored without them", async () => {
  const theirs = `COPY "Their table" (id, "a-b") FROM stdin;\n1\t2\n\\.\nSELECT setval('Their seq', 1);\n`;
  async function* lines() {
    yield* unframed(file);
    yield theirs;
  }
  const [old, url] = [
    scratch.write('old.sql', await textOf(framed(lines()))),
    await createDatabase(),
  ];
  await restore(url, old);
  expect(await query(url, 'SELECT name FROM api_tokens')).toEqual([{ name: AWKWARD }]);
});

test('a backup is for its owner alone, and overwrites no file', async () => {
  expect(statSync(file).mode & 0o077).toBe(0);
  await expect(backUpTo(file)).rejects.toThrow('is there already');
  await expect(backUpTo(join(scratch.path, 'no/such/folder'))).rejects.toThrow('cannot be written');
});
