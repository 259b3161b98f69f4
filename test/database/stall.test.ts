import pg from 'pg';
import { DatabaseClock } from '../../src/server/live/storage/database-clock.service.js';
import { stallOf, timeOwed } from '../../src/server/live/storage/stall.js';
import { MemorySale } from '../sale/memory-sale.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const server = useServer();
afterEach(disconnectBidders);

const health = async () => (await server.api.send('GET', '/healthz')).status;

test("a lock that is held for ever on an auction's row is an outage, which costs no turn and no order", async () => {
  const terms = { turnSeconds: 5, payWithinSeconds: 5 };
  const auction = await TestAuction.create(server, seatMarket(3, 3), terms);
  const [buyer, bidder] = await auction.queue(2);
  await auction.post('open');
  const { allocation } = await buyer.take('seat');
  const { expiresAt } = await bidder.offer();

  const holder = new pg.Client(server.databaseUrl);
  await holder.connect();
  try {
    await holder.query('BEGIN; SELECT FROM auctions FOR UPDATE');
    expect((await bidder.take('seat')).error.code).toBe('unavailable');
    expect([await health(), Date.now() > Date.parse(expiresAt)]).toEqual([503, true]);
  } finally {
    await holder.end();
  }

  await bidder.until(({ offer }) => offer && offer.expiresAt > expiresAt);
  expect((await bidder.take('seat')).ok).toBe(true);
  expect(await auction.post(`allocations/${allocation.offerId}/paid`)).toMatchObject({
    payment: 'paid',
  });
  await waitFor(async () => (await health()) === 200);
  await auction.post('close');
  expect(await auction.verify()).toMatchObject({ ok: true, sales: 2 });
});

test('so is a lock on a table that only a purchase writes to', async () => {
  const holder = new pg.Client(server.databaseUrl);
  await holder.connect();
  await holder.query('BEGIN; LOCK webhook_deliveries');
  expect(await health().finally(() => holder.end())).toBe(503);
  await waitFor(async () => (await health()) === 200);
});

test("a late reading does not set a server's clock back, and the database's own clock does", () => {
  const clock = new DatabaseClock(undefined as never);
  const minutes = () => Math.round(clock.now() / 60_000);
  clock.setClock(600_000, performance.now());
  clock.setClock(480_000, performance.now() - 180_000);
  expect(minutes()).toBe(10);
  clock.setClock(480_000, performance.now());
  expect(minutes()).toBe(8);
});

test.each([
  ['nothing after a moment', 2, 0, 0],
  ['the whole time, and 3 seconds to reconnect in', 7, 0, 10_000],
  ['only what another server has not given back', 7, 6000, 4000],
  ['nothing if another server has given more', 7, 20_000, 0],
])('a stall gives back %s', async (_, seconds, givenMs, owedMs) => {
  const sale = await MemorySale.of(seatMarket(1, 2), { turnSeconds: 60 });
  sale.open(1);
  const stall = stallOf(sale.sale, sale.now);
  sale.wait(seconds, givenMs);
  expect(timeOwed(stall, sale.sale, sale.now)).toBe(owedMs);
});
