import Papa from 'papaparse';
import { type BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
afterEach(disconnectBidders);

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

test('the seller sees whom a fixed order waits for, until the wait runs out', async () => {
  const segments = ['early', 'late'].map((id) => ({ id, count: 1, values: [{ bids: [] }] }));
  const market = seatMarket(9, 0, { segments, order: ['early', 'late'] });
  const waiting = async (turnSeconds: number) => {
    const auction = await TestAuction.create(server, market, { turnSeconds });
    await auction.invite(1, 'early');
    const [late] = await auction.queue(1, 'late');
    await auction.post('open');
    return { auction, late };
  };
  const [long, short] = [await waiting(600), await waiting(0.05)];
  expect(await long.auction.get('live')).toMatchObject({
    offers: [],
    awaited: { segment: 'early' },
  });
  await long.auction.post('skip');
  const { id } = await long.late.offer();
  expect(await long.auction.get('live')).toMatchObject({ offers: [{ id }], awaited: null });
  expect((await short.late.done()).allocation).toMatchObject({ ending: 'expired' });
});
