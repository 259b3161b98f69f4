import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { io } from 'socket.io-client';
import { packagePath } from '../../src/package-root.js';
import { useBrowser } from '../support/browser.js';
import { ADMIN_TOKEN, startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';
import { startReceiver } from '../webhooks/receiver.js';

const REQUESTS_PER_MINUTE = 100;
const PUBLIC_URL = 'https://sale.example';

const browser = useBrowser();
let server: TestServer;
beforeAll(async () => {
  server = await startServer({
    env: {
      SIBYL_ALLOW_PRIVATE_WEBHOOKS: '',
      SIBYL_PUBLIC_URL: PUBLIC_URL,
      SIBYL_TRUST_PROXY: '1',
      SIBYL_REQUESTS_PER_MINUTE: String(REQUESTS_PER_MINUTE),
    },
  });
});
afterAll(() => server.kill());

/** Sends `text` as it is, in chunks of no stated length, and never ends a body that is `open`. */
async function post(path: string, text: string | Buffer, headers: object = {}, open = false) {
  const sent = request(`${server.url}/api/v1/${path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${ADMIN_TOKEN}`,
      'content-type': 'application/json',
      ...headers,
    },
  });
  sent.write(text);
  if (!open) sent.end();
  const [reply] = (await once(sent, 'response')) as [IncomingMessage];
  return json(reply).finally(() => sent.destroy());
}

/** Whether the server lets a socket past the handshake. Its namespace then asks for a token. */
async function isSocketLetIn(extraHeaders: Record<string, string>): Promise<boolean> {
  const socket = io(server.url, { transports: ['websocket'], reconnection: false, extraHeaders });
  const error = await new Promise<Error>((resolve) => socket.on('connect_error', resolve));
  socket.close();
  return error.message !== 'websocket error';
}

describe('a bad request', () => {
  test('gets problem details, with the id that its log line has', async () => {
    const { headers, body } = await server.api.send('GET', 'accounts/no/such/route');
    expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(body).toMatchObject({
      type: 'urn:sibyl:error:not_found',
      status: 404,
      code: 'not_found',
    });
    expect(headers.get('x-request-id')).toBe(body.requestId);

    const line = await waitFor(() =>
      server.log.split('\n').find((each) => each.includes(body.requestId)),
    );
    expect(JSON.parse(line)).toMatchObject({ level: 'info', method: 'GET', status: 404 });
  });

  test.each([
    ['a misspelt key', '{"name":"a","role":"viewer","rol":1}', 'rol: is not a known key'],
    ['a prototype', '{"name":"a","__proto__":{"role":"owner"}}', '__proto__: is not a known key'],
    ['a missing key', '{"name":"a"}', 'role: is missing'],
    ['a wrong value', '{"name":"a","role":"king"}', 'role: must be one of'],
    ['a line break in a name', '{"name":"a\\nb","role":"viewer"}', 'name: must be one line'],
    ['a list for an object', '[]', 'must be a JSON object'],
    ['broken JSON', '{"name":', 'body: is not valid JSON'],
    ['bytes that are not UTF-8', Buffer.from([0x22, 0xff, 0x22]), 'body: is not valid JSON'],
    ['a NUL character', '{"name":"\\u0000"}', 'may not hold the NUL character'],
    ['half a character', '{"name":"\\ud83d\\ude00\\ud83d"}', 'byte 22: text may not hold half'],
    ['deep nesting', '['.repeat(100_000), 'body, byte 33: is nested more than 32 deep'],
  ])('with %s names the place and the cause', async (_, text, detail) => {
    const expected = { code: 'invalid_input', detail: expect.stringContaining(detail) };
    expect(await post('tokens', text)).toMatchObject(expected);
  });

  test('in a form that is not read says what to send', async () => {
    const unsupported = { status: 415, code: 'unsupported_media_type' };
    expect(await post('tokens', 'a=b', { 'content-type': 'text/plain' })).toMatchObject(
      unsupported,
    );
    expect(await post('tokens', '{}', { 'content-encoding': 'gzip' })).toMatchObject(unsupported);
  });

  test('that is too large is refused before it has all been sent', async () => {
    const announced = await post('tokens', '{', { 'content-length': 129 * 2 ** 20 }, true);
    expect(announced).toMatchObject({ status: 413, detail: 'The body may have at most 128 MB.' });
    const endless = await post('session', ' '.repeat(65 * 1024), {}, true);
    expect(endless).toMatchObject({ status: 413, detail: 'The body may have at most 64 kB.' });
  });

  test('with too many values is refused before they are made', async () => {
    expect(await post('tokens', `[${'{},'.repeat(8e6)}0]`)).toMatchObject({ code: 'too_large' });
  });
});

test('an address past its request rate is refused, whatever it claims, and no other is', async () => {
  const from = (forwarded: string) => server.api.with({ 'x-forwarded-for': forwarded });
  for (let sent = 0; sent < REQUESTS_PER_MINUTE; sent++) await from('192.0.2.1').get('session');

  const refusal = await from('192.0.2.99, 192.0.2.1').send('GET', 'session');
  expect(refusal.body).toMatchObject({ status: 429, code: 'rate_limited' });
  expect(Number(refusal.headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await isSocketLetIn({ 'x-forwarded-for': '192.0.2.1' })).toBe(false);
  expect(await from('192.0.2.1').get('/healthz')).toEqual({ status: 'ok' });
  expect((await from('192.0.2.2').send('GET', 'session')).status).toBe(200);
});

test("a socket is let in from a program or from our own page, and not from another site's", async () => {
  expect(await isSocketLetIn({})).toBe(true);
  expect(await isSocketLetIn({ origin: PUBLIC_URL })).toBe(true);
  expect(await isSocketLetIn({ origin: 'https://elsewhere.example' })).toBe(false);
});

test('behind HTTPS, links name the public address and the cookie never travels in the clear', async () => {
  const url = await server.signInUrl();
  expect(url.startsWith(`${PUBLIC_URL}/admin/sign-in#token=`)).toBe(true);
  const body = { token: url.split('=')[1] };
  const { headers } = await server.api.as().send('POST', 'session/link', { body });
  expect(headers.get('set-cookie')).toContain('; Secure');
  expect(headers.get('cache-control')).toBe('no-store');
});

test.each(['/admin', '/b'])(
  '%s runs only our scripts, and tells no other site its address',
  async (path) => {
    const { headers } = await server.api.as().send('GET', path);
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'self';.*frame-ancestors 'none'/,
    );
    expect(headers.get('content-security-policy')).not.toContain('script-src');
    expect(headers.get('referrer-policy')).toBe('same-origin');
  },
);

test('metrics count requests by the pattern of their route, and are those that the docs list', async () => {
  for (let time = 0; time < 3; time++)
    await server.api.send('DELETE', `tokens/${crypto.randomUUID()}`);
  const text = await server.api.get('/metrics');
  expect(text).toContain('_count{method="DELETE",route="/api/v1/tokens/:id",status="404"} 3\n');
  expect(text).toContain('\nsibyl_auctions_open 0\n');

  const documented = readFileSync(packagePath('docs/deployment.md'), 'utf8').match(
    /(?<=^\| `)sibyl_\w+/gm,
  );
  expect(text.match(/(?<=^# TYPE )sibyl_\w+/gm).sort()).toEqual(documented!.sort());
});

test('there is no demo without --demo', async () => {
  const { status, body } = await server.api.as().send('POST', 'demo', { body: {} });
  expect([status, body.detail]).toEqual([404, expect.stringContaining('--demo')]);
});

test('unless the operator allows it, a private address is never connected to', async () => {
  const receiver = await startReceiver();
  try {
    const refusal = expect.stringContaining('is a private address');
    const reply = await server.api.send('POST', 'webhooks', { body: { url: receiver.url } });
    expect(reply).toMatchObject({ status: 400, body: { detail: refusal } });

    const { id } = await server.api.post('webhooks', { url: `http://localhost:${receiver.port}/` });
    await server.api.post(`webhooks/${id}/test`);
    const lastResult = async () =>
      (await server.api.get(`webhooks/${id}/deliveries`)).data[0].lastResult;
    expect(await waitFor(lastResult)).toEqual(refusal);
    expect(receiver.connections).toBe(0);
  } finally {
    receiver.close();
  }
});

describe('the OpenAPI document', () => {
  test('is served as docs/openapi.json has it', async () => {
    const kept = JSON.parse(readFileSync(packagePath('docs/openapi.json'), 'utf8'));
    expect(await server.api.as().get('/api/openapi.json')).toEqual(kept);
  });

  test('can be browsed with nothing from another server', async () => {
    const page = await browser.newPage();
    const origins = new Set<string>();
    page.on('request', (sent) => origins.add(new URL(sent.url()).origin));
    await page.goto(`${server.url}/api/docs`);
    await page.getByText('Make an API token').click();
    await page.getByText('Needs the role of owner.').waitFor();
    expect([...origins]).toEqual([server.url]);
  });
});
