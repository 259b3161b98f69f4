import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { InputError } from '../../src/engine/errors.js';
import { loadExample } from '../../src/formats/markets/examples.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { sibylIn } from '../support/command.js';
import { query } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { startServer, type TestServer } from '../support/server.js';

const folder = scratchFolder();
let server: TestServer;
let auction: TestAuction;
let file: string;
let shown: { commitment: string; receipt: string; whileOpen: number };

beforeAll(async () => {
  server = await startServer();
  auction = await TestAuction.create(server, seatMarket(4, 6));
  const queue = await auction.queue(5);
  await queue[2].send('join', { valuation: { unitDemand: { seat: 77 } } });
  await auction.post('open');
  const { id: offerId } = await queue[0].offer();
  await queue[0].send('quote', { offerId, items: ['seat', 'seat'] });
  await auction.post('pause');
  await auction.post('resume');
  const { allocation } = await queue[0].take('seat');
  await queue[1].take();
  await queue[3].offer();
  const whileOpen = (await server.api.send('GET', `${auction.path}/audit`)).status;
  shown = {
    commitment: queue[0].state.auction.commitment!,
    receipt: allocation.entryHash,
    whileOpen,
  };
  await auction.post('close');
  file = await auction.get('audit');
  disconnectBidders();
});
afterAll(() => server.stop());

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
const first = (lines: any[], type: string) => lines.find((line) => line.type === type);
const seatIn = ({ options }: any) => options.find(({ items }: any) => items.length);

function changed(change: (lines: any[]) => unknown): any[] {
  const lines = file
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  change(lines);
  return lines;
}

/** What a forger with the whole file can do: number and hash every entry afresh. */
function rehashed([header, ...entries]: any[]): any[] {
  let hash = '';
  const sealed = entries.map(({ hash: _, ...entry }, at) => {
    const body = { ...entry, seq: at + 1 };
    hash = sha256(hash + JSON.stringify(body));
    return { ...body, hash };
  });
  return [header, ...sealed];
}

const textOf = (lines: any[]) => lines.map((line) => JSON.stringify(line));

const sibylVerify = (text: string | Buffer, ...flags: string[]) =>
  sibylIn(folder.path).sibyl('verify', folder.write('audit.jsonl', text), ...flags);

test('a true record checks out against what its bidders were shown, also if saved anew', async () => {
  const lines = `\uFEFF${file.replaceAll('\n', '\r\n')}`.split('\n');
  const verdict = await verifyRecord(lines, {
    commitment: shown.commitment,
    receipts: [shown.receipt],
  });
  expect(verdict).toMatchObject({
    ok: true,
    auctionId: auction.id,
    offers: 4,
    quotes: 1,
    sales: 2,
  });
  expect(await verifyRecord(textOf(rehashed(changed(() => {}))))).toEqual(verdict);
});

test.each(['secretary', 'vertex-matching', 'lottery', 'conference'])(
  'the %s example, run live, checks out',
  async (example) => {
    const market = { ...(await loadExample(example)), pricing: { samples: 200 } };
    const live = await TestAuction.create(server, market);
    const { segments, items } = await live.get();
    const additive = Object.fromEntries(items.slice(0, 2).map(({ id }: any) => [id, 5000]));
    const bidders = [];
    for (const { id } of segments.slice(0, 3)) bidders.push(...(await live.invite(2, id)));
    await live.post('open');
    await Promise.all(
      bidders.map(async (bidder, at) => {
        await bidder.send('join', at % 2 ? { valuation: { additive } } : {});
        const { offer } = await bidder.until(({ status }) => /offered|done/.test(status));
        if (offer) await bidder.take();
      }),
    );
    const { turns, revenue } = await live.post('close');
    disconnectBidders();
    expect(turns).toBeGreaterThan(0);
    expect(await live.verify()).toMatchObject({ ok: true, offers: turns, revenue });
  },
);

test('the record is held back while its seed could still be used', () => {
  expect(shown.whileOpen).toBe(409);
});

const FORGERIES: [string, (lines: any[]) => unknown, RegExp][] = [
  ['a changed sale price', (l) => (first(l, 'allocated').price = '1.00'), /seat at 1.00 should be/],
  ['a changed menu', (l) => (seatIn(first(l, 'offered')).price = '99.00'), /is seat at 99.00, and/],
  ['a changed quote', (l) => (first(l, 'quoted').price = '0.01'), /seat\+seat at 0.01 should/],
  ['a changed tie-break', (l) => first(l, 'offered').options.reverse(), /^option 1 is/],
  ['a changed sample', ([h]) => h.market.segments[0].values[0].unitDemand.seat++, /committed/],
  ['a changed seed', ([header]) => (header.seed = 'another'), /committed/],
  ['a changed queue rule', ([header]) => (header.order = 'random'), /committed/],
  [
    'a bidder served out of order',
    (l) => (first(l, 'offered').bidder = l.findLast(({ type }) => type === 'joined').bidder),
    /not the next in the queue/,
  ],
  ['two entries swapped', (l) => l.splice(3, 2, l[4], l[3]), /next queue number is 1/],
  [
    'a late sale',
    (l) => (first(l, 'allocated').at = '2999-01-01T00:00:00.000Z'),
    /after the offer/,
  ],
  ['a hidden turn', (l) => l.splice(l.indexOf(first(l, 'allocated')), 1), /too many offers/],
  ['a sale after closing', (l) => l.push(first(l, 'allocated')), /not open/],
];

test.each(FORGERIES)('%s is found, even with every hash made anew', async (_, change, reason) => {
  const lines = changed(change);
  expect((await verifyRecord(textOf(lines))).ok).toBe(false);
  const refuted = { ok: false, reason: expect.stringMatching(reason) };
  expect(await verifyRecord(textOf(rehashed(lines)))).toMatchObject(refuted);
});

test('a record that is cut short is refused', async () => {
  const verdict = await verifyRecord(textOf(changed((lines) => lines.pop())));
  expect(verdict).toMatchObject({ ok: false, reason: expect.stringMatching(/stops before/) });
});

test("a consistent rewrite does not match a bidder's receipt or another commitment", async () => {
  const lines = textOf(rehashed(changed((l) => (first(l, 'invited').count = 9))));
  expect((await verifyRecord(lines)).ok).toBe(true);
  expect((await verifyRecord(lines, { receipts: [shown.receipt] })).ok).toBe(false);
  expect((await verifyRecord(lines, { commitment: sha256('another') })).ok).toBe(false);
});

test('no single character of the record can be changed unnoticed, or crash the check', async () => {
  const edit = fc.tuple(fc.nat(file.length - 2), fc.constantFrom(...'x7"{]:,-'));
  const isCaught = async ([at, character]: [number, string]) => {
    fc.pre(file[at] !== character);
    const lines = (file.slice(0, at) + character + file.slice(at + 1)).split('\n');
    return verifyRecord(lines).then(
      ({ ok }) => !ok,
      (error) => error instanceof InputError,
    );
  };
  await fc.assert(fc.asyncProperty(edit, isCaught), { seed: 1, numRuns: 300 });
});

test('sibyl verify exits with 0, with 1 for a false record, and with 2 for another file', async () => {
  const good = await sibylVerify(
    Buffer.from(`\uFEFF${file}`, 'utf16le'),
    '--json',
    '--receipt',
    shown.receipt,
  );
  expect([good.code, JSON.parse(good.stdout).ok]).toEqual([0, true]);
  const bad = await sibylVerify(file.replace('"number":2', '"number":3'));
  expect([bad.code, bad.stdout]).toEqual([1, expect.stringMatching(/NOT.*\n.*line 5: its hash/)]);
  const other = await sibylVerify('bidder,items,value\n');
  expect([other.code, other.stderr]).toEqual([2, expect.stringMatching(/not an audit file/)]);
  expect((await sibylIn(folder.path).sibyl('verify missing.jsonl')).code).toBe(2);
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
  ["UPDATE auctions SET remaining = '{-1}'", /stock_never_below_zero/],
])('the database refuses %s', async (statement, reason) => {
  await expect(query(server.databaseUrl, statement)).rejects.toThrow(reason);
});
