import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { createDatabase, query } from '../support/database.js';
import { PASSWORD, startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

let databaseUrl: string;
let servers: TestServer[];

beforeAll(async () => {
  databaseUrl = await createDatabase();
  const options = { databaseUrl, env: { SIBYL_TRUST_PROXY: '1' } };
  servers = await Promise.all([startServer(options), startServer(options)]);
});
afterAll(() => Promise.all(servers.map((server) => server.kill())));

/** Makes an API token named `name`, with that name as the key unless another is given. */
const makeToken = ({ api }: Pick<TestServer, 'api'>, name: string, key = name, role = 'viewer') =>
  api.send('POST', 'tokens', { body: { name, role }, headers: { 'idempotency-key': key } });
const countNamed = async (name: string) =>
  (await query(databaseUrl, 'SELECT FROM api_tokens WHERE name = $1', [name])).length;
const backends = (where: string) =>
  `FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'sibyl%' AND ${where}`;

/** Holds up the making of tokens, so that a request is certain to be under way. */
async function whileStalled<T>(begin: () => T, meanwhile: () => Promise<unknown>): Promise<T> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    await client.query('BEGIN; LOCK TABLE api_tokens');
    const pending = begin();
    const stalled = `SELECT ${backends(`wait_event_type = 'Lock'`)}`;
    await waitFor(async () => (await query(databaseUrl, stalled)).length);
    await meanwhile();
    return pending;
  } finally {
    await client.end();
  }
}

describe('an Idempotency-Key', () => {
  test('makes twelve requests at once, to both servers, act once and get one answer', async () => {
    const replies = await Promise.all(
      Array.from({ length: 12 }, (_, at) => makeToken(servers[at % 2], 'twelve')),
    );
    for (const reply of replies)
      expect(reply).toMatchObject({ status: 201, body: replies[0].body });
    expect(replies.filter(({ headers }) => !headers.has('idempotent-replayed'))).toHaveLength(1);
    expect(await countNamed('twelve')).toBe(1);
  });

  test('is refused with a different request', async () => {
    await makeToken(servers[0], 'first');
    const { body } = await makeToken(servers[1], 'second', 'first');
    expect(body).toMatchObject({ status: 422, code: 'idempotency_key_reused' });
    expect(await countNamed('second')).toBe(0);
  });

  test('is free again after a refusal', async () => {
    expect((await makeToken(servers[0], 'mended', 'mended', 'king')).status).toBe(400);
    expect((await makeToken(servers[1], 'mended')).status).toBe(201);
  });

  test("never shows one caller another's reply", async () => {
    const { body: first } = await makeToken(servers[0], 'shared', 'shared', 'owner');
    const other = { api: servers[0].api.as(first.token) };
    const { body: second } = await makeToken(other, 'shared', 'shared', 'owner');
    expect(second.token).toMatch(/^sibyl_/);
    expect(second.token).not.toBe(first.token);
  });
});

test('wrong passwords sent at once to both servers share one limit, which locks nobody else out', async () => {
  await servers[0].api.post('accounts', { username: 'sales', role: 'viewer', password: PASSWORD });
  const signIn = async (at: number, address: string, password: string) => {
    const request = {
      body: { username: 'sales', password },
      headers: { 'x-forwarded-for': address },
    };
    return (await servers[at % 2].api.as().send('POST', 'session', request)).status;
  };
  const statuses = await Promise.all(
    Array.from({ length: 16 }, (_, at) => signIn(at, '192.0.2.1', randomUUID())),
  );
  expect(statuses.sort()).toEqual([...Array(10).fill(401), ...Array(6).fill(429)]);
  expect(await signIn(0, '192.0.2.1', PASSWORD)).toBe(429);
  expect(await signIn(0, '192.0.2.2', PASSWORD)).toBe(201);
});

test('both servers hear each other again after their connections break', async () => {
  await query(databaseUrl, `SELECT pg_terminate_backend(pid) ${backends('true')}`);
  // socket.io's adapter answers a newcomer's greeting with its own id.
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const greeting = JSON.stringify({ uid: 'newcomer', nsp: '/bidder', type: 1 });
  const answered = new Set<string>();
  client.on('notification', ({ payload }) => answered.add(JSON.parse(payload!).uid));
  await client.query('LISTEN "socket.io#/bidder"');
  const bothAnswer = async () => {
    answered.clear();
    await client.query(`SELECT pg_notify('socket.io#/bidder', $1)`, [greeting]);
    await sleep(200);
    return answered.size === 3;
  };
  // Twice, since they also send their ids unasked, every few seconds.
  await waitFor(async () => (await bothAnswer()) && bothAnswer()).finally(() => client.end());
  for (const { api } of servers) expect(await api.get('/healthz')).toEqual({ status: 'ok' });
});

test('a request that its server did not outlive is never done a second time', async () => {
  await whileStalled(
    () => makeToken(servers[0], 'cut off').catch(() => {}),
    () => servers[0].kill(),
  );
  await query(databaseUrl, `UPDATE idempotent_requests SET seen_at = now() - interval '1 minute'`);
  const { body } = await makeToken(servers[1], 'cut off');
  expect(body).toMatchObject({ status: 409, code: 'request_interrupted' });
});

test('on SIGTERM a server takes no new request, finishes the one it has, and exits with 0', async () => {
  const server = servers[1];
  let exit: Promise<number | null> | undefined;
  const reply = await whileStalled(
    () => makeToken(server, 'drained'),
    () => {
      exit = server.stop('SIGTERM');
      return waitFor(() =>
        server.api.get('/healthz').then(
          () => false,
          () => true,
        ),
      );
    },
  );
  expect(reply.status).toBe(201);
  expect(await exit).toBe(0);
});
