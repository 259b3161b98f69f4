import type { Api, Reply } from '../support/api.js';
import { query } from '../support/database.js';
import { PASSWORD } from '../support/server.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const server = useServer();
let nobody: Api;
let people = 0;

beforeAll(() => {
  nobody = server.api.as();
});

const tokenIn = (text: string) => /#token=(\S+)/.exec(text)![1];
const useLink = (url: string) =>
  nobody.send('POST', 'session/link', { body: { token: tokenIn(url) } });
const signIn = (username: string, password = PASSWORD) =>
  nobody.send('POST', 'session', { body: { username, password } });
const browserOf = (reply: Reply) =>
  nobody.with({ cookie: reply.headers.get('set-cookie')!.split(';')[0] });
const addAccount = (role = 'viewer') =>
  server.api.post('accounts', { username: `person-${++people}`, role, password: PASSWORD });
const statusOf = async (api: Api) => (await api.send('GET', 'session')).status;

describe('a new server', () => {
  test('has an owner with no password, not even an empty one', async () => {
    expect((await server.api.get('accounts')).data).toMatchObject([
      { username: 'owner', role: 'owner', hasPassword: false },
    ]);
    expect((await signIn('owner', '')).status).toBe(401);
  });

  test('prints a link that signs the owner in once, to choose a password', async () => {
    const replies = await Promise.all([useLink(server.stdout), useLink(server.stdout)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 401]);

    const owner = browserOf(replies.find(({ status }) => status === 201)!);
    await owner.put('session/password', { password: PASSWORD });
    expect(await owner.get('session')).toMatchObject({
      hasPassword: true,
      mayResetPassword: false,
    });
    expect((await signIn(' Owner ')).body).toMatchObject({ name: 'owner', role: 'owner' });
  });

  test('keeps its only owner, even when two owners remove each other at once', async () => {
    const [first] = (await server.api.get('accounts')).data;
    const demotion = { body: { role: 'viewer' } };
    expect((await server.api.send('PATCH', `accounts/${first.id}`, demotion)).status).toBe(409);

    const second = await addAccount('owner');
    const replies = await Promise.all(
      [first, second].map(({ id }) => server.api.send('DELETE', `accounts/${id}`)),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
  });
});

describe('a session', () => {
  test('lives in a cookie that neither scripts nor other sites can use', async () => {
    const reply = await signIn((await addAccount('owner')).username);
    expect(reply.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Strict/);

    const makeToken = async (headers: Record<string, string>) => {
      const body = { name: 'Made up', role: 'viewer' };
      return (await browserOf(reply).send('POST', 'tokens', { body, headers })).status;
    };
    expect(await makeToken({ origin: 'https://elsewhere.example' })).toBe(403);
    expect(await makeToken({ origin: 'null' })).toBe(403);
    expect(await makeToken({ 'sec-fetch-site': 'same-site' })).toBe(403);
    expect(await makeToken({ origin: server.url })).toBe(201);
  });

  test('ends on signing out, on expiry, and when its account is removed', async () => {
    const { id, username } = await addAccount();
    const signedOut = browserOf(await signIn(username));
    await signedOut.delete('session');
    expect(await statusOf(signedOut)).toBe(401);

    const expired = browserOf(await signIn(username));
    const expire = `UPDATE sessions SET expires_at = now() - interval '1s' WHERE account_id = $1`;
    await query(server.databaseUrl, expire, [id]);
    expect(await statusOf(expired)).toBe(401);

    const removed = browserOf(await signIn(username));
    expect(await statusOf(removed)).toBe(200);
    await server.api.delete(`accounts/${id}`);
    expect(await statusOf(removed)).toBe(401);
  });

  test('loses its rights as soon as its account does', async () => {
    const { id, username } = await addAccount('owner');
    const person = browserOf(await signIn(username));
    await server.api.patch(`accounts/${id}`, { role: 'operator' });
    expect((await person.send('GET', 'accounts')).status).toBe(403);
  });
});

describe('a password', () => {
  test('changes only with the current one, and then every other way in ends', async () => {
    const { id, username } = await addAccount();
    const [here, there] = [browserOf(await signIn(username)), browserOf(await signIn(username))];
    const link = await server.api.post(`accounts/${id}/sign-in-links`);
    const password = 'another password for tests';
    const refusal = await here.send('PUT', 'session/password', { body: { password } });
    expect(refusal.body).toMatchObject({ status: 400, place: 'currentPassword' });

    await here.put('session/password', { password, currentPassword: PASSWORD });
    expect([await statusOf(here), await statusOf(there)]).toEqual([200, 401]);
    expect((await useLink(link.url)).status).toBe(401);
    expect((await signIn(username)).status).toBe(401);
    expect((await signIn(username, password)).status).toBe(201);
  });

  test('that is wrong gets the same answer as a username that is unknown', async () => {
    const wrong = await signIn((await addAccount()).username, 'not the password');
    const unknown = await signIn('no-such-account');
    expect({ ...wrong.body, requestId: '' }).toEqual({ ...unknown.body, requestId: '' });
  });

  test('that is right does not count towards the limit on guesses', async () => {
    const { username } = await addAccount();
    for (let time = 0; time < 11; time++) expect((await signIn(username)).status).toBe(201);
  });
});

test('an account needs a free username and a password of ten characters', async () => {
  const { username } = await addAccount();
  const refusal = async (body: object) =>
    (await server.api.send('POST', 'accounts', { body: { role: 'viewer', ...body } })).body;
  expect(await refusal({ username: username.toUpperCase() })).toMatchObject({ code: 'conflict' });
  expect(await refusal({ username: 'two words' })).toMatchObject({ place: 'username' });
  expect(await refusal({ username: 'a', password: '123456789' })).toMatchObject({
    place: 'password',
  });
});

test('a sign-in link is refused once it has expired', async () => {
  const url = await server.signInUrl('viewer');
  await query(server.databaseUrl, `UPDATE sign_in_links SET expires_at = now() - interval '1s'`);
  expect((await useLink(url)).status).toBe(401);
});

test('an API token acts in its role until it is revoked', async () => {
  const { id, token } = await server.api.post('tokens', { name: 'Reports', role: 'viewer' });
  expect(await nobody.as(token).get('session')).toMatchObject({ name: 'Reports', role: 'viewer' });
  expect((await server.api.get('tokens')).data.at(-1).lastUsedAt).not.toBeNull();
  await server.api.delete(`tokens/${id}`);
  expect(await statusOf(nobody.as(token))).toBe(401);
});

test('no password, token, cookie or link reaches the database or the log', async () => {
  const headers = { 'idempotency-key': 'a reply that is stored' };
  const body = { name: 'Secret', role: 'viewer' };
  const { token } = (await server.api.send('POST', 'tokens', { body, headers })).body;
  const link = tokenIn(await server.signInUrl('viewer'));
  const reply = await signIn((await addAccount()).username);
  const cookie = /=([^;]+)/.exec(reply.headers.get('set-cookie')!)![1];
  await signIn(PASSWORD);
  await browserOf(reply).get('session');
  await nobody.as(token).send('GET', `no-such-route/${token}?token=${token}`);
  await nobody.send('GET', 'session', { headers: { 'x-request-id': 'the-last-request' } });
  await waitFor(() => server.log.includes('the-last-request'));

  const [{ stored }] = await query(
    server.databaseUrl,
    `SELECT set_config('xmlbinary', 'hex', true), schema_to_xml('public', true, false, '') AS stored`,
  );
  expect(stored).toContain('$argon2id$');
  for (const secret of [PASSWORD, token, link, cookie]) {
    expect(stored + server.log).not.toContain(secret);
    expect(stored).not.toContain(Buffer.from(secret).toString('hex').toUpperCase());
  }
});
