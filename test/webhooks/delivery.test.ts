import { Webhook } from 'standardwebhooks';
import { Bidder } from '../../src/bidder/index.js';
import { openSale } from '../bidder/sales.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { type Received, type Receiver, startReceiver, withStatus } from './receiver.js';

const server = useServer();
let receiver: Receiver;
let endpoint: { id: string; secret: string };

beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(async () => {
  for (const { id } of (await server.api.get('webhooks')).data)
    await server.api.delete(`webhooks/${id}`);
  receiver.close();
});

async function subscribe(events?: string[]): Promise<void> {
  endpoint = await server.api.post('webhooks', { url: receiver.url, events });
}
const verified = ({ body, headers }: Received): any =>
  new Webhook(endpoint.secret).verify(body, headers);
const log = async () => (await server.api.get(`webhooks/${endpoint.id}/deliveries`)).data;
const logged = (status: string) =>
  waitFor(async () => (await log()).find((each: any) => each.status === status));
const sql = (text: string) => query(server.databaseUrl, text);

async function buy(link: string, items: string[]) {
  const bidder = new Bidder(link);
  try {
    await bidder.join();
    return await bidder.choose((await bidder.offer())!.id, items);
  } finally {
    bidder.close();
  }
}

test('an opening, a sale and a closing arrive signed, and a bidder who walks away sends nothing', async () => {
  await subscribe();
  const sale = await openSale(server.api);
  await buy(sale.links[0], []);
  const { offerId, price, entryHash } = await buy(sale.links[1], ['keynote']);
  await server.api.post(`${sale.path}/pause`);
  await server.api.post(`${sale.path}/resume`);
  const { id: auctionId, name } = await server.api.post(`${sale.path}/close`);

  expect((await log()).map(({ type }: any) => type)).toEqual([
    'auction.closed',
    'sale.created',
    'auction.opened',
  ]);
  await waitFor(() => receiver.requests.length === 3);
  const timestamp = expect.stringMatching(/^\d{4}-.*Z$/);
  const bidder = { bidderId: expect.any(String), bidderName: null, segment: 'all' };
  expect(receiver.requests.map(verified)).toEqual(
    expect.arrayContaining([
      { type: 'auction.opened', timestamp, data: { auctionId, name } },
      {
        type: 'sale.created',
        timestamp,
        data: {
          auctionId,
          offerId,
          ...bidder,
          items: ['keynote'],
          price,
          currency: 'USD',
          entryHash,
          ...{ reference: `${auctionId.slice(0, 6).toUpperCase()}-1`, payment: 'due' },
          ...{ bidderEmail: null, dueAt: null, reason: null, answers: null },
        },
      },
      { type: 'auction.closed', timestamp, data: { auctionId, name } },
    ]),
  );
  const [request] = receiver.requests;
  expect(() => verified({ ...request, body: `${request.body} ` })).toThrow('No matching signature');
});

test('an endpoint gets only the events that it asked for, and none from a practice auction', async () => {
  await subscribe(['sale.created', 'auction.cancelled']);
  await buy((await openSale(server.api, { practice: true })).links[0], ['keynote']);
  await server.api.post(`${(await openSale(server.api)).path}/cancel`);
  expect(await log()).toMatchObject([{ type: 'auction.cancelled' }]);
});

test('a sale is delivered although the server is killed before the delivery gets through', async () => {
  await subscribe(['sale.created']);
  receiver.answer = () => {};
  const { offerId } = await buy((await openSale(server.api)).links[0], ['keynote']);
  // Dying in mid-attempt is the worst case: the dead server still holds the job and its queue.
  await waitFor(() => receiver.requests.length > 0);
  await server.kill();
  expect(await sql('SELECT status FROM webhook_deliveries')).toEqual([{ status: 'pending' }]);

  const [cutOff] = receiver.requests.splice(0);
  receiver.answer = withStatus(204);
  await server.restart();
  await logged('delivered');
  expect(verified(receiver.requests[0]).data).toMatchObject({ offerId });
  expect(receiver.requests[0].headers['webhook-id']).toBe(cutOff.headers['webhook-id']);
});

test('a sale is not stored unless its event is', async () => {
  await subscribe(['sale.created']);
  const sale = await openSale(server.api);
  await sql('ALTER TABLE webhook_deliveries ADD CONSTRAINT broken CHECK (false)');
  await expect(buy(sale.links[0], ['keynote'])).rejects.toThrow();
  await sql('ALTER TABLE webhook_deliveries DROP CONSTRAINT broken');
  expect(await sale.turns()).toEqual([]);

  await buy(sale.links[0], ['keynote']);
  expect(await log()).toHaveLength(1);
});

test('a failing delivery waits longer each time, is given up, and can be resent', async () => {
  await subscribe();
  receiver.answer = withStatus(503);
  await server.api.post(`webhooks/${endpoint.id}/test`);
  const [{ id }] = await log();
  const job = `graphile_worker.jobs WHERE key = '${id}'`;
  const skipTo = (attempts: number) =>
    waitFor(async () => {
      const rows = await sql(
        `SELECT graphile_worker.reschedule_jobs(ARRAY[id], now(), attempts => ${attempts}) FROM ${job} AND last_error IS NOT NULL`,
      );
      return rows.length > 0;
    });
  const waitAfter = async (attempts: number) => {
    const text = `SELECT extract(epoch FROM run_at - now())::float AS seconds FROM ${job} AND attempts = ${attempts} AND locked_at IS NULL`;
    return (await waitFor(async () => (await sql(text))[0])).seconds;
  };
  await skipTo(6);
  expect((await waitAfter(7)) / Math.exp(7)).toBeCloseTo(1, 1);
  await skipTo(17);
  expect((await waitAfter(18)) / 3600).toBeCloseTo(6.1, 1);
  await skipTo(19);
  expect(await logged('failed')).toMatchObject({
    attempts: receiver.requests.length,
    lastResult: 'HTTP 503',
  });

  receiver.answer = withStatus(200);
  await server.api.post(`webhooks/${endpoint.id}/deliveries/${id}/resend`);
  expect(await logged('delivered')).toMatchObject({ id, lastResult: 'HTTP 200' });
  expect(new Set(receiver.requests.map(({ headers }) => headers['webhook-id']))).toEqual(
    new Set([id]),
  );
});

test('an endpoint that answers 410 gets nothing more until the seller asks, and misses nothing', async () => {
  await subscribe(['auction.opened']);
  receiver.answer = withStatus(410);
  await openSale(server.api);
  await logged('failed');
  await openSale(server.api);
  await waitFor(async () => (await log())[0].status === 'failed');
  const [unsent, refused] = await log();
  expect([unsent.attempts, refused.attempts, receiver.requests.length]).toEqual([0, 1, 1]);
  expect((await server.api.get('webhooks')).data[0].disabledAt).not.toBeNull();

  receiver.answer = withStatus(204);
  await server.api.post(`webhooks/${endpoint.id}/deliveries/${unsent.id}/resend`);
  expect(await logged('delivered')).toMatchObject({ id: unsent.id });
  expect((await server.api.get('webhooks')).data[0].disabledAt).toBeNull();
});

test('Retry-After holds back every delivery to that endpoint, and costs the others no attempt', async () => {
  await subscribe(['auction.opened', 'auction.cancelled']);
  receiver.answer = withStatus(429, { 'retry-after': '3600' });
  await server.api.post(`${(await openSale(server.api)).path}/cancel`);
  const waiting = `SELECT attempts, round(extract(epoch FROM run_at - now()) / 600)::int * 10 AS minutes
    FROM graphile_worker.jobs WHERE queue_name = 'webhook:${endpoint.id}' AND last_error IS NOT NULL ORDER BY id`;
  await waitFor(async () => (await sql(waiting)).length === 2);
  expect(await sql(waiting)).toEqual([1, 0].map((attempts) => ({ attempts, minutes: 60 })));
  expect(receiver.requests).toHaveLength(1);
});

test('the log comes in pages with every delivery once, and the secret is shown only at first', async () => {
  await subscribe();
  for (let sent = 0; sent < 27; sent++) await server.api.post(`webhooks/${endpoint.id}/test`);
  const path = `webhooks/${endpoint.id}/deliveries`;
  const first = await server.api.get(path);
  const second = await server.api.get(`${path}?cursor=${first.nextCursor}`);
  expect(new Set([...first.data, ...second.data].map(({ id }) => id)).size).toBe(27);
  expect(second).toMatchObject({ data: { length: 2 }, nextCursor: null });
  expect(JSON.stringify([first, await server.api.get('webhooks')])).not.toContain(endpoint.secret);
});

test.each([
  ['', undefined, 'starts with https://'],
  ['ftp://', undefined, 'starts with https://'],
  ['http://me:secret@', undefined, 'user name or password'],
  ['http://', ['sale'], 'sale.created'],
])('an address that starts "%s", with events %j, is refused', async (start, events, reason) => {
  const body = { url: receiver.url.replace('http://', start), events };
  const reply = await server.api.send('POST', 'webhooks', { body });
  expect(reply).toMatchObject({ status: 400, body: { detail: expect.stringContaining(reason) } });
});
