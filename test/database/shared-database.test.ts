/** One server, as a guest in another application's database, where every default is unusual. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../src/server/platform/backup/back-up.js';
import { restore } from '../../src/server/platform/backup/restore.js';
import { connect } from '../../src/server/platform/database/connection/connect.js';
import { migrate } from '../../src/server/platform/database/migrate.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { createDatabase, query } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';
import { type Receiver, startReceiver } from '../webhooks/receiver.js';
import { DatabaseProxy } from './database-proxy.js';

const DEFAULTS = {
  DateStyle: 'SQL, DMY',
  IntervalStyle: 'sql_standard',
  TimeZone: 'Asia/Kathmandu',
  bytea_output: 'escape',
  client_encoding: 'LATIN1',
  default_transaction_isolation: 'serializable',
  extra_float_digits: '-10',
  standard_conforming_strings: 'off',
};
const NAME = 'Ömer \\ 🎟';

const scratch = scratchFolder();
let url: string, ownersUrl: string, hook: string;
let server: TestServer, network: DatabaseProxy, receiver: Receiver;

beforeAll(async () => {
  url = await createDatabase();
  const user = new URL(url).pathname.slice(1);
  await query(
    url,
    `CREATE USER ${user} PASSWORD 'made-up'; ALTER DATABASE ${user} OWNER TO ${user};
     ${Object.entries(DEFAULTS)
       .map(([name, value]) => `ALTER USER ${user} SET ${name} = '${value}';`)
       .join('')}
     CREATE TABLE accounts (theirs int);
     CREATE SCHEMA "Sales" AUTHORIZATION ${user};
     CREATE TABLE "Sales".theirs (id serial); INSERT INTO "Sales".theirs DEFAULT VALUES`,
  );
  ownersUrl = Object.assign(new URL(url), { username: user, password: 'made-up' }).href;
  [network, receiver] = await Promise.all([DatabaseProxy.start(ownersUrl), startReceiver()]);
  const env = { SIBYL_ALLOW_PRIVATE_WEBHOOKS: 'true' };
  server = await startServer({ databaseUrl: `${network.url}?schema=Sales`, env });
  hook = `webhooks/${(await server.api.post('webhooks', { url: receiver.url })).id}`;
});
afterAll(async () => {
  disconnectBidders();
  await server.kill();
  for (const each of [network, receiver]) each.close();
});

test('a sale runs in the schema that the address names, with true times, texts and bytes', async () => {
  const schedule = { timeZone: 'UTC', closes: { local: '2100-02-03T04:05' } };
  const auction = await TestAuction.create(server, seatMarket(1, 1, { name: NAME }), { schedule });
  const [bidder] = await auction.queue(1);
  await auction.post('open');
  expect((await bidder.take('seat')).ok).toBe(true);
  const { name, createdAt } = await auction.until('closed');
  expect([name, Math.round((Date.now() - Date.parse(createdAt)) / 600_000)]).toEqual([NAME, 0]);
  const [stored] = await query(url, 'SELECT name, closes_at FROM "Sales".auctions');
  expect([stored.name, Number(stored.closes_at)]).toEqual([NAME, Date.UTC(2100, 1, 3, 4, 5)]);
  expect(await auction.verify()).toMatchObject({ ok: true, sales: 1 });
  await waitFor(() => receiver.requests.length === 3);

  // The reply that is kept for a repeat is stored as bytes.
  const api = server.api.with({ 'idempotency-key': 'once' });
  const makeToken = () => api.post('tokens', { name: NAME, role: 'viewer' });
  expect(await makeToken()).toEqual(await makeToken());
  expect(await query(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)).toEqual([
    { tablename: 'accounts' },
  ]);
});

test("its backup has only Sibyl's tables, and is restored into another schema", async () => {
  const [file, copy] = [join(scratch.path, 'backup.sql'), await createDatabase()];
  const client = await connect(`${ownersUrl}?schema=Sales`);
  await backUp(client, file).finally(() => client.end());
  expect(readFileSync(file, 'utf8')).not.toContain('theirs');
  await restore(copy, file);
  const columns = 'SELECT name, closes_at, created_at, tally';
  expect(await query(copy, `${columns} FROM auctions`)).toEqual(
    await query(url, `${columns} FROM "Sales".auctions`),
  );
});

test("a second Sibyl takes the schema on its user's search path, with a job queue of its own", async () => {
  await query(url, 'CREATE SCHEMA second');
  const address = await migrate(`${url}?options=-c%20search_path=second`);
  expect(new URL(address).searchParams.get('schema')).toBe('second');
  const queues = `SELECT schemaname FROM pg_tables WHERE tablename = '_private_jobs' ORDER BY 1`;
  expect(await query(url, queues)).toEqual([
    { schemaname: 'Sales_jobs' },
    { schemaname: 'second_jobs' },
  ]);
});

async function deliver(): Promise<void> {
  receiver.requests.length = 0;
  await server.api.post(`${hook}/test`);
  await waitFor(() => receiver.requests.length > 0, 60_000);
}

test('a queue that is locked with no job in it is freed', async () => {
  const locked = await query(
    url,
    `UPDATE "Sales_jobs"._private_job_queues SET locked_by = 'gone', locked_at = now() - interval '1 minute'
     WHERE queue_name LIKE 'webhook:%' RETURNING id`,
  );
  expect(locked).toHaveLength(1);
  await deliver();
});

test('a job is run although the reply that handed it out was lost', async () => {
  // Only the reply to a fetch has a job's payload.
  network.loseReplyWith = '{"id":';
  await deliver();
  expect(network.loseReplyWith).toBeUndefined();
});

test('a database whose replies take 1.2 seconds is no outage, so a silent bidder’s turn runs out', async () => {
  const auction = await TestAuction.create(server, seatMarket(1, 2), { turnSeconds: 2 });
  const [bidder] = await auction.queue(1);
  await auction.post('open');
  await bidder.offer();
  network.delayMs = 1200;
  expect((await bidder.done()).allocation?.ending).toBe('expired');
  expect((await server.api.send('GET', '/healthz')).status).toBe(200);
  network.delayMs = 0;
});
