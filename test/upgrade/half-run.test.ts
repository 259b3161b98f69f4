import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { startServer, type TestServer } from '../support/server.js';
import { finish } from './guests.js';
import { databaseAsOf } from './old-database.js';
import { RELEASES } from './releases.js';

afterEach(disconnectBidders);

describe.each(RELEASES)('after an upgrade from %s to a release with a later engine', (version) => {
  const folder = packagePath(`test/fixtures/${version}/half-run`);
  const auctions = JSON.parse(readFileSync(`${folder}/facts.json`, 'utf8'));
  const [header] = readFileSync(`${folder}/revenue.jsonl`, 'utf8').split('\n');
  const { market, engine } = JSON.parse(header);
  let server: TestServer;

  beforeAll(async () => {
    const env = { NODE_OPTIONS: `--import ${new URL('later-engine.js', import.meta.url).href}` };
    // The preloaded file changes dist's own list of engines, which the bundle does not read.
    const bin = packagePath('dist/cli/main.js');
    const databaseUrl = await databaseAsOf(`${folder}/database.sql`);
    server = await startServer({ databaseUrl, env, bin });
  });
  afterAll(() => server.kill());

  test('a program may send an open auction its own market again', async () => {
    const { id, revenue } = auctions.revenue;
    const decimals = revenue.split('.')[1]?.length ?? 0;
    const saved = await server.api.patch(`auctions/${id}`, { market });
    expect(saved).toMatchObject({ status: 'open', engine, decimals });
  });

  test.each(Object.keys(auctions))(
    "a half-run %s auction ends at its prices, through that version's client",
    async (policy) => {
      const { id, shown, revenue } = auctions[policy];
      const { Bidder } = await import(`${folder}/bidder.js`);
      expect(await finish(Bidder, server.url, auctions[policy])).toEqual(shown);
      const record = await server.api.get(`auctions/${id}/audit`);
      expect(await verifyRecord(record.split('\n'))).toMatchObject({ ok: true, engine, revenue });
      const { totals, data } = await server.api.get(`auctions/${id}/orders`);
      expect(totals.due.amount).toBe(revenue);
      expect(data.map(({ reference }: any) => reference)).toEqual(
        data.map((_: any, at: number) => `${id.slice(0, 6).toUpperCase()}-${at + 1}`),
      );
    },
  );

  test('a new auction is priced by the later engine', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 2));
    const [bidder] = await auction.queue(2);
    expect(await auction.post('open')).toMatchObject({ engine: 'later' });
    // Engine 1 asks 25.00 here. This is midway between the reserve and the lowest value.
    expect(Number((await bidder.take('seat')).allocation.price)).toBeLessThanOrEqual(5.5);
  });

  test('an auction of an engine that the server does not know is paused, and never priced', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 2));
    await query(
      server.databaseUrl,
      `WITH copy AS (
         INSERT INTO auction_markets
         SELECT (json_populate_record(m, json_build_object('id', gen_random_uuid(), 'engine', '99'))).*
         FROM auction_markets m JOIN auctions a ON market_id = m.id WHERE a.id = $1 RETURNING id)
       UPDATE auctions SET market_id = copy.id FROM copy WHERE auctions.id = $1`,
      [auction.id],
    );
    await auction.queue(1);
    await auction.post('open');
    expect((await auction.until('paused')).reason).toMatch(/needs engine 99/);
    expect((await auction.get('prices')).data).toEqual([]);
  });
});
