import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { answersAt, readLock } from '../../src/server/platform/database/embedded/lock-file.js';
import { postgresOwner } from '../../src/server/platform/database/embedded/postgres-binaries.js';
import { PostgresCluster } from '../../src/server/platform/database/embedded/postgres-cluster.js';
import { openDatabase } from '../../src/server/platform/database/open-database.js';
import { NODE_FLAGS, SIBYL } from '../support/command.js';
import { keepPostgres, query } from '../support/database.js';
import { PASSWORD, startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

/** Open to its owner alone, like root's home. */
const home = fs.mkdtempSync(join(tmpdir(), 'sibyl-home-'));
const dataDir = join(home, 'my data');
const pidFile = join(dataDir, 'postgres', 'postmaster.pid');
let server: TestServer;

beforeAll(async () => {
  server = await startServer({ databaseUrl: '', args: ['--data-dir', dataDir, '--demo'] });
});
afterAll(async () => {
  await server.kill();
  await new PostgresCluster(dataDir).stop('immediate');
  fs.rmSync(home, { recursive: true });
});

function sibyl(args: string[]) {
  return spawnSync(process.execPath, [...NODE_FLAGS, SIBYL, ...args], {
    encoding: 'utf8',
    cwd: home,
    env: { ...process.env, DATABASE_URL: '', SIBYL_DATA_DIR: dataDir },
    timeout: 100_000,
  });
}

const usernames = async () =>
  (await server.api.get('accounts')).data.map((each: any) => each.username);
const statusOf = async (path: string) => (await server.api.send('GET', path)).status;

test('the first start prints a link to the demo, and one to sign in', () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(server.stdout).toContain(`${server.url}/demo\n`);
  expect(server.stdout).toContain(`${server.url}/admin/sign-in#token=`);
});

test('a second server on the same folder is refused, and leaves the first alone', async () => {
  const { status, stderr } = sibyl(['serve', '--port', '0']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('is in use by another Sibyl')]);
  expect(await statusOf('/healthz')).toBe(200);
});

test('a start after kill -9 has the data, and no sign-in link once an owner has a password', async () => {
  await server.api.post('accounts', { username: 'sales', role: 'owner', password: PASSWORD });
  await server.restart();
  expect(await usernames()).toEqual(['owner', 'sales']);
  expect(server.stdout).not.toContain('#token=');
});

test('while its database is down a server is alive but not ready, and then it carries on', async () => {
  // With this file away, Postgres cannot be started again until the test is ready.
  const settingsFile = join(dataDir, 'postgres', 'postgresql.conf');
  fs.renameSync(settingsFile, `${settingsFile}.away`);
  await new PostgresCluster(dataDir).stop('immediate');
  expect([await statusOf('/livez'), await statusOf('/healthz')]).toEqual([200, 503]);
  expect((await server.api.send('GET', 'accounts')).body.code).toBe('unavailable');

  fs.renameSync(`${settingsFile}.away`, settingsFile);
  await waitFor(async () => (await statusOf('/healthz')) === 200);
  expect(await usernames()).toEqual(['owner', 'sales']);
});

test('`sibyl recover` lets in someone who has forgotten their password', async () => {
  const [, token] = /#token=(\S+)/.exec(sibyl(['recover', 'Sales']).stdout)!;
  const session = await server.api.as().post('session/link', { token });
  expect(session).toMatchObject({ name: 'sales', mayResetPassword: true });
});

test('Ctrl-C stops the server and its database', async () => {
  expect(fs.existsSync(pidFile)).toBe(true);
  expect(await server.stop('SIGINT')).toBe(0);
  expect(fs.existsSync(pidFile)).toBe(false);
});

describe('a lock file', () => {
  async function startsDespite(lock: string): Promise<void> {
    fs.writeFileSync(pidFile, lock);
    const cluster = new PostgresCluster(dataDir);
    await cluster.start();
    expect(await query(cluster.url, 'SELECT FROM accounts')).toHaveLength(2);
    await cluster.stop();
  }

  test("that names some other program's process does not keep Postgres from starting", async () => {
    const other = spawn('sleep', ['600'], { ...postgresOwner(), cwd: '/' });
    await startsDespite(`${other.pid}\n${dataDir}\n0\n0\n`).finally(() => other.kill('SIGKILL'));
  });

  test('that names another Postgres does not either, and leaves that one running', async () => {
    const other = await keepPostgres('shared');
    const { pid, port } = readLock(join(other.folder, 'postgres'));
    await startsDespite(`${pid}\n${dataDir}\n0\n${port}\n`);
    expect(await query(other.url, 'SELECT')).toHaveLength(1);
  });

  test('that a power cut has left empty does not either', () => startsDespite(''));

  test('is judged by the password where there is no /proc', async () => {
    const { url } = await keepPostgres('shared');
    const old = { pid: '1', port: 0, writtenAt: 0 };
    const answers = (parts: Partial<URL>) =>
      answersAt(Object.assign(new URL(url), parts).href, old);
    expect(await answers({})).toBe(true);
    expect(await answers({ password: 'of-another-folder' })).toBe(false);
    expect(await answers({ port: new URL(server.url).port })).toBe(false);
  });
});

test('a folder of another major version is refused, with the way to move its data', async () => {
  const older = join(home, 'older');
  fs.mkdirSync(join(older, 'postgres'), { recursive: true });
  fs.writeFileSync(join(older, 'postgres', 'PG_VERSION'), '16\n');
  await expect(openDatabase({ dataDir: older } as any, 'owner')).rejects.toThrow(
    /made by PostgreSQL 16, and this Sibyl has 18.*sibyl backup/,
  );
});

test('a backup is restored into a new folder unchanged', () => {
  const steps = [
    sibyl(['backup', 'first.sql']),
    sibyl(['restore', 'first.sql', '--data-dir', 'restored']),
    sibyl(['backup', 'second.sql', '--data-dir', 'restored']),
  ];
  expect(steps).toMatchObject(Array(3).fill({ status: 0, stderr: '' }));
  const read = (name: string) => fs.readFileSync(join(home, name), 'utf8');
  expect(read('first.sql')).toContain('\tsales\towner\t$argon2id$');
  expect(read('second.sql')).toBe(read('first.sql'));
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('a backup of a folder with no database is refused, and makes none', () => {
  const { status, stderr } = sibyl(['backup', 'none.sql', '--data-dir', 'misspelt']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('holds no data of Sibyl')]);
  expect(fs.existsSync(join(home, 'misspelt'))).toBe(false);
});
