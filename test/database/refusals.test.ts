import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { TLSSocket } from 'node:tls';
import { packagePath } from '../../src/package-root.js';
import { restore } from '../../src/server/platform/backup/restore.js';
import { haveOwnBackends } from '../../src/server/platform/database/connection/check-set-up.js';
import { migrate } from '../../src/server/platform/database/migrate.js';
import { createDatabase, query } from '../support/database.js';
import { databaseAsOf } from '../upgrade/old-database.js';

let url: string, name: string;
beforeAll(async () => {
  url = await createDatabase();
  name = new URL(url).pathname.slice(1);
});

const changed = (parts: Partial<URL>) => Object.assign(new URL(url), parts).href;
const refusalOf = (address: string) =>
  migrate(address).then(String, (error) => `${error.name}: ${error.message}`);

test.each<[string, () => string, RegExp]>([
  ['a wrong password', () => changed({ password: 'wrong' }), /Check the user and the password/],
  ['a database that is not there', () => changed({ pathname: 'none' }), /CREATE DATABASE/],
  ['TLS that Postgres does not offer', () => `${url}?sslmode=verify-full`, /Turn on TLS/],
  ['a certificate that is not there', () => `${url}?sslrootcert=none.pem`, /Check the path/],
  ['a schema with a quote', () => `${url}?schema=a"b`, /letters, digits/],
  ['a standby', () => `${url}?options=-c%20default_transaction_read_only=on`, /Name the primary/],
])('%s is refused with the remedy', async (_, address, remedy) => {
  expect(await refusalOf(address())).toMatch(new RegExp(`^InputError: .*${remedy.source}`));
});

test('a user who may not make tables is told how to get the right', async () => {
  await query(url, `CREATE USER ${name} PASSWORD 'made-up'`);
  const address = changed({ username: name, password: 'made-up' });
  expect(await refusalOf(address)).toContain('Make its user the owner');
});

test('an encoding that lacks most alphabets is refused', async () => {
  await query(url, `CREATE DATABASE ${name}_latin ENCODING 'LATIN1' TEMPLATE template0`);
  expect(await refusalOf(`${url}_latin`)).toContain("ENCODING 'UTF8'");
});

test("another application's table of the same name is left alone, and a schema is advised", async () => {
  await query(url, 'CREATE TABLE sessions (theirs int)');
  expect(await refusalOf(url)).toContain('add ?schema=sibyl');
  expect(await query(url, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toHaveLength(1);
});

test('a schema that version 0.1.0 ignored does not hide the data that it stored', async () => {
  await query(url, 'CREATE TABLE pulse ()');
  expect(await refusalOf(`${url}?schema=sales`)).toContain('kept its data in "public"');
});

test("0.1.0's data moves to a schema of its own when a new table's name is taken", async () => {
  const backup = packagePath('test/fixtures/0.1.0/database.sql');
  const shared = await databaseAsOf(backup);
  await query(shared, 'CREATE TABLE orders (theirs int)');
  expect(await refusalOf(shared)).toMatch(/\?schema=sibyl.*sibyl backup.*sibyl restore/);
  await restore(`${shared}?schema=sibyl`, backup);
  await migrate(`${shared}?schema=sibyl`);
  expect(await query(shared, 'SELECT FROM sibyl.auctions')).toHaveLength(2);
});

test('a certificate from a private authority is refused, with the way to trust it', async () => {
  const make = 'req -x509 -newkey ed25519 -nodes -subj /CN=made-up -keyout - -out -';
  const pem = execFileSync('openssl', make.split(' '), { stdio: 'pipe' });
  const postgres = createServer((socket) =>
    socket.once('data', () => {
      socket.write('S');
      new TLSSocket(socket, { isServer: true, key: pem, cert: pem }).on('error', () => {});
    }),
  );
  await once(postgres.listen(0, '127.0.0.1'), 'listening');
  const port = String((postgres.address() as AddressInfo).port);
  const refusal = await refusalOf(changed({ port, search: 'sslmode=verify-full' }));
  postgres.close();
  expect(refusal).toContain('sslrootcert=');
});

test.each<[string, (client: number, turn: number) => number, boolean]>([
  ['in session mode is accepted', (client) => client, true],
  ['that hands out the backend last used is found', () => 7, false],
  ['that goes round two backends is found', (_, turn) => turn % 2, false],
  ['that goes round three is found', (_, turn) => turn % 3, false],
])('a pooler %s', async (_, backendFor, isAccepted) => {
  let turn = 0;
  const client = (id: number) => async () => backendFor(id, turn++);
  expect(await haveOwnBackends(client(1), client(2))).toBe(isAccepted);
});
