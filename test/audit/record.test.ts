import { verifyRecord } from '../../src/sale/check/verify.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
let file: string;
let shown: { commitment: string; receipt: string; whileOpen: number };

beforeAll(async () => {
  const auction = await TestAuction.create(server, seatMarket(4, 6, { currency: 'huf' }));
  const [bidder] = await auction.queue(2);
  await auction.post('open');
  const { allocation } = await bidder.take('seat');
  const whileOpen = (await server.api.send('GET', `${auction.path}/audit`)).status;
  shown = {
    commitment: bidder.state.auction.commitment!,
    receipt: allocation.entryHash,
    whileOpen,
  };
  await auction.post('close');
  file = await auction.get('audit');
  disconnectBidders();
});

test('the record is held back while its seed could still be used', () => {
  expect(shown.whileOpen).toBe(409);
});

test('the record checks out against what its bidders were shown', async () => {
  const options = { commitment: shown.commitment, receipts: [shown.receipt] };
  expect(await verifyRecord(file.split('\n'), options)).toMatchObject({ ok: true, sales: 1 });
});

test("the record commits to the currency's decimals, though the market named none", () => {
  expect(JSON.parse(file.split('\n')[0]).market.decimals).toBe(2);
});

test.each([
  ["UPDATE audit_entries SET body = '{}'", /append-only/],
  ['DELETE FROM audit_entries', /append-only/],
  ['TRUNCATE audit_entries', /append-only/],
  ['UPDATE allocations SET price = 0', /append-only/],
  ['DELETE FROM allocations', /append-only/],
  ['DELETE FROM bidders', /append-only/],
  ['DELETE FROM auctions', /append-only/],
  ["UPDATE auction_markets SET seed = '1'", /append-only/],
  ["INSERT INTO audit_entries SELECT id, seq + 1, '{}', last_hash FROM auctions", /the chain/],
  ["UPDATE auction_markets SET engine = '0'", /append-only/],
  [`UPDATE auctions SET tally = tally || '{"downMs": null}'`, /written_by_an_upgraded_server/],
  ["UPDATE auctions SET remaining = '{-1}'", /stock_never_below_zero/],
])('the database refuses %s', async (statement, reason) => {
  await expect(query(server.databaseUrl, statement)).rejects.toThrow(reason);
});
