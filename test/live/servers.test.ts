import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Bidder } from '../../src/bidder/index.js';
import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { createDatabase, query } from '../support/database.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

let first: TestServer;
let second: TestServer;

const preloading = (...files: string[]) => ({
  NODE_OPTIONS: files.map((file) => `--import ${new URL(file, import.meta.url).href}`).join(' '),
});

beforeAll(async () => {
  const databaseUrl = await createDatabase();
  [first, second] = await Promise.all([
    startServer({ databaseUrl, env: preloading('without-guard.js') }),
    startServer({ databaseUrl, env: preloading('without-guard.js', 'fast-clock.js') }),
  ]);
});
afterEach(disconnectBidders);
afterAll(() => Promise.all([first.stop(), second.stop()]));

const sql = (text: string, values?: unknown[]) => query(first.databaseUrl, text, values);

/** Holds the auction's row while `count` writes line up behind it, and then lets them all go. */
async function together<T>(auction: TestAuction, count: number, send: () => Promise<T>) {
  const gate = new pg.Client(first.databaseUrl);
  await gate.connect();
  await gate.query('BEGIN');
  await gate.query('SELECT FROM auctions WHERE id = $1 FOR UPDATE', [auction.id]);
  const answers = send();
  const blocked = `SELECT FROM pg_stat_activity
    WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE '%WITH moved%'`;
  await waitFor(async () => (await sql(blocked)).length === count);
  await gate.end();
  return answers;
}

/** One bidder confirms the only seat on two servers at the same moment. */
async function raceForLastSeat(name: string) {
  const auction = await TestAuction.create(first, seatMarket(1, 2, { name }));
  const [bidder] = await auction.queue(2);
  const tabs = [bidder, new BareBidder(second.url, bidder.token)];
  await auction.post('open');
  await Promise.all(tabs.map((tab) => tab.offer()));
  const answers = await together(auction, 2, () => Promise.all(tabs.map((t) => t.take('seat'))));
  const sold = await sql('SELECT FROM allocations WHERE auction_id = $1', [auction.id]);
  return { answers, unitsSold: sold.length };
}

describe('two servers', () => {
  test('sell the last unit once when both are asked for it at the same moment', async () => {
    const { answers, unitsSold } = await raceForLastSeat('Guarded');
    expect(unitsSold).toBe(1);
    expect(answers[0].ok).toBe(true);
    expect(answers[1]).toEqual(answers[0]);
  });

  test("sell it once even without their guard, as the database's constraints refuse", async () => {
    const { answers, unitsSold } = await raceForLastSeat('Unguarded');
    expect(unitsSold).toBe(1);
    expect(answers.map(({ ok }) => ok).sort()).toEqual([false, true]);
  });

  test('sell it twice in the same race with neither guard nor constraints (the control)', async () => {
    await sql(`
      ALTER TABLE allocations DROP CONSTRAINT allocations_pkey CASCADE;
      DROP INDEX allocations_auction_id_turn_key, orders_auction_id_number_key;
      ALTER TABLE audit_entries DROP CONSTRAINT audit_entries_pkey, DISABLE TRIGGER chained`);
    expect((await raceForLastSeat('Unguarded')).unitsSold).toBe(2);
    await sql(`
      SET session_replication_role = replica;
      DELETE FROM orders;
      DELETE FROM allocations;
      DELETE FROM audit_entries;
      ALTER TABLE allocations ADD PRIMARY KEY (offer_id);
      ALTER TABLE audit_entries ADD PRIMARY KEY (auction_id, seq), ENABLE TRIGGER chained`);
  });

  test("keep the database's time, whatever their own clocks say", async () => {
    const auction = await TestAuction.create(second, seatMarket(1, 2), { turnSeconds: 600 });
    const [bidder] = await auction.queue(1);
    await auction.post('open');
    const { expiresAt } = await bidder.offer();
    const [{ now }] = await sql('SELECT now()');
    expect(Date.parse(expiresAt) - now).toBeLessThan(1_800_000);
    expect(Date.parse(bidder.state.serverTime)).toBeLessThanOrEqual(Number(now));
    expect((await bidder.take('seat')).ok).toBe(true);
  });

  test('share one queue, and one carries on when the other is killed', async () => {
    const auction = await TestAuction.create(first, seatMarket(20, 20));
    const { data } = await auction.post('invitations', { segment: 'fan', count: 20 });
    const bidders: BareBidder[] = data.map(
      ({ token }: any, at: number) => new BareBidder([first, second][at % 2].url, token),
    );
    await Promise.all(bidders.map((bidder) => bidder.send('join')));
    await auction.post('open');
    await Promise.all(bidders.map((bidder) => bidder.take('seat')));
    expect(await auction.verify()).toMatchObject({ ok: true, sales: 20 });

    const orphan = await TestAuction.create(second, seatMarket(1, 3), { turnSeconds: 1 });
    await orphan.queue(3);
    await orphan.post('open');
    await second.kill();
    const { turns } = await waitFor(async () => {
      const seen = await first.api.get(orphan.path);
      return seen.status === 'closed' && seen;
    });
    expect(turns).toBe(3);
  });
});

describe('a restart after kill -9', () => {
  test('halfway through 50 bidders loses no acknowledged sale, and oversells nothing', async () => {
    const auction = await TestAuction.create(first, seatMarket(20, 50));
    const { data } = await auction.post('invitations', { segment: 'fan', count: 50 });
    const acknowledged: any[] = [];
    let restarted: Promise<void> | undefined;
    const takePart = async ({ url, bidderId }: any) => {
      const bidder = new Bidder(url);
      await bidder.join();
      const offer = await bidder.offer();
      if (offer) {
        const items = bidder.view.state!.number! % 2 ? ['seat'] : [];
        const choosing = bidder.choose(offer.id, items);
        if (bidder.view.state!.number === 25) restarted = first.restart();
        acknowledged.push({ bidderId, ...(await choosing) });
      }
      bidder.close();
    };
    const everyone = Promise.all(data.map(takePart));
    await waitFor(async () => (await auction.get()).waiting === 50);
    await auction.post('open');
    await everyone;
    await restarted;

    // The twentieth odd number is 39.
    expect(acknowledged).toHaveLength(39);
    const stored = await auction.allocations();
    expect(stored).toEqual(expect.arrayContaining(acknowledged.map(expect.objectContaining)));
    expect(stored.flatMap(({ items }) => items)).toHaveLength(20);
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 39, sales: 20 });
  });

  test('gives back the time that an offer lost, though its deadline has passed', async () => {
    const auction = await TestAuction.create(first, seatMarket(1, 2), { turnSeconds: 3 });
    const [bidder] = await auction.queue(1);
    await auction.post('open');
    const offer = await bidder.offer();
    await first.kill();
    await sleep(3000);
    await first.restart();
    const { offer: after } = await bidder.until(({ serverTime }) => serverTime > offer.expiresAt);
    expect(after).toMatchObject({ id: offer.id, options: offer.options });
    expect((await bidder.take('seat')).ok).toBe(true);
    expect(await auction.verify()).toMatchObject({ ok: true, sales: 1 });
  });
});
