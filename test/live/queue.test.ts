import Papa from 'papaparse';
import { Queue, rankOf } from '../../src/server/floor/queue.js';
import { type BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

let server: TestServer;
beforeAll(async () => (server = await startServer()));
afterEach(disconnectBidders);
afterAll(() => server.stop());

const idsOf = (bidders: BareBidder[]) => bidders.map(({ id }) => id);
const servedIn = async (auction: TestAuction) =>
  (await auction.allocations()).map(({ bidderId }) => bidderId);

describe('first come', () => {
  test('gives 50 simultaneous joins distinct places, which joining again keeps', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 50));
    const bidders = await auction.invite(50);
    await Promise.all(bidders.flatMap((bidder) => [bidder.send('join'), bidder.send('join')]));
    const states = await Promise.all(bidders.map((bidder) => bidder.until(({ number }) => number)));
    const numbers = states.map(({ number }) => number!).sort((a, b) => a - b);
    expect(numbers).toEqual(Array.from({ length: 50 }, (_, at) => at + 1));
  });

  test('sends a bidder who leaves to the back, and tells the waiting of no turn but theirs', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 4));
    const [first, ...others] = await auction.queue(4);
    await first.send('leave');
    await first.send('join');
    await auction.post('open');
    await first.until(({ auction }) => auction.status === 'open');
    const told = first.states.length;
    for (const bidder of others) await bidder.take();
    await first.offer();
    expect(first.states).toHaveLength(told + 1);
    expect(await servedIn(auction)).toEqual(idsOf(others));
  });

  test('plans for all who are waiting when they are more than the market expects', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 1));
    const [first] = await auction.queue(4);
    await auction.post('open');
    // Three more bidders are worth 32.50, so only a value of 40 is sold to: midway from 30.
    expect((await first.offer()).options).toContainEqual({ items: ['seat'], price: '35.00' });
  });

  test('serves 5,000 auto-buy bidders, whose exports have 5,000 rows', async () => {
    const policy = { kind: 'fixed-prices', prices: { seat: 25 } };
    const auction = await TestAuction.create(server, seatMarket(5000, 5000, { policy }));
    // Joining over 5,000 sockets would take most of the test's time.
    await query(
      server.databaseUrl,
      `WITH queued AS (
         INSERT INTO bidders (id, auction_id, serial, segment, name, status, number, rank, valuation)
         SELECT gen_random_uuid(), $1, n, 'fan', '=' || n, 'queued', n, n,
           jsonb_build_object('unitDemand', jsonb_build_object('seat', 20 + 10 * (n % 2)))
         FROM generate_series(1, 5000) AS n)
       UPDATE auctions SET tally = tally || '{"seats": [5000], "waiting": [5000], "present": [5000]}'
       WHERE id = $1`,
      [auction.id],
    );
    await auction.post('open');
    expect(await auction.until('closed')).toMatchObject({ sales: 2500, revenue: '62500.00' });

    const csv = Papa.parse<any>(await auction.get('export'), {
      header: true,
      skipEmptyLines: true,
    });
    const names = Array.from({ length: 5000 }, (_, at) => `'=${at + 1}`);
    expect(csv.data.map(({ bidderName }) => bidderName)).toEqual(names);
    expect((await auction.get('export?format=json')).allocations).toHaveLength(5000);
    const commits = await query(
      server.databaseUrl,
      'SELECT DISTINCT xmin::text FROM allocations WHERE auction_id = $1',
      [auction.id],
    );
    expect(commits.length).toBeLessThan(1000);
  });
});

describe('a fixed order', () => {
  const values = [{ unitDemand: { seat: 10 } }];
  const market = seatMarket(9, 0, {
    segments: [
      { id: 'early', count: 2, values },
      { id: 'late', count: 1, values },
    ],
    order: ['early', 'late', 'early'],
  });

  test('holds whoever joins first, and waits for the bidder whose place it is', async () => {
    const auction = await TestAuction.create(server, market);
    const [late] = await auction.queue(1, 'late');
    const early = await auction.invite(2, 'early');
    await auction.post('open');
    expect(await auction.get('live')).toMatchObject({ offers: [], awaited: { segment: 'early' } });
    for (const bidder of early) await bidder.send('join');
    await Promise.all([late, ...early].map((bidder) => bidder.take('seat')));
    expect(await servedIn(auction)).toEqual(idsOf([early[0], late, early[1]]));
    expect(await auction.verify()).toMatchObject({ ok: true, sales: 3 });
  });

  test('passes a place that nobody comes for, and serves the latecomer at the end', async () => {
    const auction = await TestAuction.create(server, market, { turnSeconds: 0.2 });
    const early = await auction.invite(2, 'early');
    const [late] = await auction.invite(1, 'late');
    const autoBuy = { valuation: values[0] };
    for (const bidder of early) await bidder.send('join', autoBuy);
    await auction.post('open');
    await early[1].done();
    await late.send('join', autoBuy);
    await auction.until('closed');
    expect(await servedIn(auction)).toEqual(idsOf([...early, late]));
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 3 });
  });

  test('waits once for an absent bidder, however many places their segment has', async () => {
    const order = ['early', 'early', 'late'];
    const auction = await TestAuction.create(server, { ...market, order }, { turnSeconds: 0.2 });
    await auction.invite(1, 'early');
    const [late] = await auction.queue(1, 'late');
    await auction.post('open');
    await late.done();
    await auction.post('close');
    const waits = (await auction.get('audit')).match(/(?<="type":")(awaited|passed)/g);
    expect(waits).toEqual(['awaited', 'passed', 'passed']);
  });

  test('lets the seller skip the wait', async () => {
    const auction = await TestAuction.create(server, market);
    await auction.invite(2, 'early');
    const [late] = await auction.queue(1, 'late');
    await auction.post('open');
    await auction.post('skip');
    expect((await late.take('seat')).ok).toBe(true);
  });
});

describe('a random order', () => {
  test('draws evenly among those waiting, however long each has waited', () => {
    const wins = { old: 0, new: 0 };
    for (let seed = 0; seed < 4000; seed++) {
      const queue = new Queue<{ id: string; segment: string; rank: number }>();
      const join = (id: string, segment: string, lastRank: number) =>
        queue.update({ id, segment, rank: rankOf('random', seed, Number(id), lastRank) });
      for (const id of ['1', '2', '3', '4']) join(id, 'old', 0);
      const served = queue.at(0)!;
      queue.remove(served.id);
      join('5', 'new', served.rank);
      wins[queue.at(0)!.segment as 'old' | 'new']++;
    }
    // One in four, with a standard error of 27.
    expect(Math.abs(wins.new - 1000)).toBeLessThan(100);
  });

  test('follows from the seed, so that the record can be checked', async () => {
    const market = seatMarket(1, 12, { seed: 5 });
    const auction = await TestAuction.create(server, market, { order: 'random' });
    const bidders = await auction.queue(12);
    await auction.post('open');
    await Promise.all(bidders.map((bidder) => bidder.take()));
    const served = await servedIn(auction);
    expect(served).not.toEqual(idsOf(bidders));
    expect(served.toSorted()).toEqual(idsOf(bidders).sort());
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 12 });
  });
});

describe('parallel turns', () => {
  const holders = async (auction: TestAuction, count: number) =>
    waitFor(async () => {
      const { offers } = await auction.get('live');
      return offers.length >= count && offers.map(({ bidderId }: any) => bidderId);
    });

  test('open only as many offers as the stock can honour, and honour them all', async () => {
    const market = seatMarket(4, 8, { maxUnitsPerBidder: 1, parallelTurns: 3 });
    const auction = await TestAuction.create(server, market);
    const queue = await auction.queue(8);
    const ids = idsOf(queue);
    await auction.post('open');
    expect(await holders(auction, 3)).toEqual(ids.slice(0, 3));
    await queue[1].take('seat');
    expect(await holders(auction, 3)).toEqual([ids[0], ids[2], ids[3]]);
    await queue[3].take('seat');
    await queue[0].take();
    // Two seats are left, so there is room for two offers.
    expect(await holders(auction, 2)).toEqual([ids[2], ids[4]]);

    for (const bidder of [queue[4], queue[2]]) {
      const { options } = await bidder.offer();
      const { items, price } = (await bidder.take('seat')).allocation;
      expect(options).toContainEqual({ items, price });
    }
    expect(await auction.get()).toMatchObject({ status: 'closed', unitsSold: 4 });
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 5, sales: 4 });
  });

  test('go one at a time when one bidder could take all of the stock', async () => {
    const auction = await TestAuction.create(server, seatMarket(4, 3, { parallelTurns: 3 }));
    const queue = await auction.queue(3);
    await auction.post('open');
    const { allocation } = await queue[0].take('seat', 'seat', 'seat', 'seat');
    expect(allocation.items).toHaveLength(4);
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 1 });
  });
});
