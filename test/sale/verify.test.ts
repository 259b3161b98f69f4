import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../src/engine/errors.js';
import { loadExample } from '../../src/formats/markets/examples.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { sibylIn } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { seatMarket } from '../support/seat-market.js';
import { first, linesOf, rehashed, sha256, textOf } from './forgery.js';
import { MemorySale, pricedMarket } from './memory-sale.js';

const folder = scratchFolder();
let file: string;
let shown: { commitment: string; receipt: string };

beforeAll(async () => {
  const sale = await MemorySale.of(seatMarket(4, 6));
  const queue = sale.queue(5);
  sale.join(queue[2], 77);
  sale.open();
  const offer = sale.offerOf(queue[0]).id;
  sale.run({ type: 'quote', bidder: queue[0], offer, items: ['seat', 'seat'] });
  sale.run({ type: 'pause' });
  sale.wait(1);
  sale.run({ type: 'resume' });
  sale.take(queue[0], 'seat');
  sale.take(queue[1]);
  sale.run({ type: 'close' });
  const receipt = sale.bidder(queue[0]).lastResult!.entryHash;
  shown = { commitment: sale.auction.commitment!, receipt };
  file = sale.file();
});

const seatIn = ({ options }: any) => options.find(({ items }: any) => items.length);

function changed(change: (lines: any[]) => unknown, text = file): any[] {
  const lines = linesOf(text);
  change(lines);
  return lines;
}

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
    auctionId: 'an-auction',
    offers: 4,
    quotes: 1,
    sales: 2,
  });
  expect(await verifyRecord(textOf(rehashed(changed(() => {}))))).toEqual(verdict);
});

test.each(['secretary', 'vertex-matching', 'lottery', 'conference'])(
  'the %s example checks out',
  async (example) => {
    const sale = await MemorySale.of({
      ...(await loadExample(example)),
      pricing: { samples: 200 },
    });
    const { segments, items } = sale.sale.market.catalogue;
    const additive = Object.fromEntries(items.slice(0, 2).map(({ id }) => [id, 5000]));
    const bidders = segments.slice(0, 3).flatMap(({ id }) => sale.invite(2, id));
    sale.open();
    bidders.forEach((bidder, at) => {
      sale.outcome({ type: 'join', bidder, valuation: at % 2 ? { additive } : null });
    });
    while (sale.holders.length > 0) sale.take(sale.holders[0]);
    sale.run({ type: 'close' });
    expect(sale.turns.length).toBeGreaterThan(0);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: sale.turns.length });
  },
);

describe('a record of version 0.1.0', () => {
  const recordOf = (name: string) => readFileSync(`test/fixtures/0.1.0/${name}.jsonl`, 'utf8');
  const facts = JSON.parse(readFileSync('test/fixtures/0.1.0/half-run/facts.json', 'utf8'));

  test.each(Object.keys(facts))('checks out, in the decimals that it shows: %s', async (policy) => {
    const verdict = await verifyRecord(recordOf(`half-run/${policy}`).split('\n'));
    expect(verdict).toMatchObject({ ok: true, engine: '1', revenue: facts[policy].revenue });
  });

  test('cannot be made to show other decimals', async () => {
    const record = recordOf('half-run/revenue').replace(
      /"price":"(\d*)(\d\d)"/g,
      '"price":"$1.$2"',
    );
    expect((await verifyRecord(textOf(rehashed(changed(() => {}, record))))).ok).toBe(false);
  });
});

test("a market with no decimals of its own is held to its currency's", async () => {
  const priced = await pricedMarket(seatMarket(1, 2, { decimals: 0 }));
  const spec = seatMarket(1, 2);
  const market = { ...priced.market, hash: sha256(JSON.stringify(spec)) };
  const sale = new MemorySale({ ...priced, spec, market });
  sale.take(sale.open(2)[0], 'seat');
  expect(await sale.verify()).toMatchObject({
    ok: false,
    reason: expect.stringMatching(/^option 1/),
  });
});

test('a record of an engine that this release does not know is not called false', async () => {
  const lines = changed((l) => (l[0].engine = first(l, 'opened').engine = '99'));
  const { code, stdout, stderr } = await sibylVerify(textOf(rehashed(lines)).join('\n'));
  expect([code, stdout, stderr]).toEqual([
    2,
    '',
    expect.stringMatching(/cannot check engine "99"/),
  ]);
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
  ['a cancellation after a sale', (l) => (l.at(-1).type = 'cancelled'), /has had a sale/],
  ['a sale during a pause', (l) => l.splice(l.indexOf(first(l, 'resumed')), 2), /is paused/],
  ['a bidder who was never invited', (l) => (first(l, 'invited').count = 4), /never invited/],
  [
    'a shorter turn for one bidder',
    (l) => (l.findLast(({ type }) => type === 'offered').expiresAt = '2030-01-01T00:00:02.000Z'),
    /"expiresAt" should be/,
  ],
  [
    'an offer that ran out early',
    (l) => (l.find(({ items }) => items?.length === 0).ending = 'expired'),
    /before its deadline/,
  ],
  [
    'a pause that costs a bidder time',
    (l) => l.splice(l.indexOf(first(l, 'extended')), 1),
    /not given back/,
  ],
  ['more time than a pause took', (l) => first(l, 'extended').ms++, /"ms" should be 1000/],
  [
    'time for a pause that never was',
    (l) => l.splice(l.indexOf(first(l, 'paused')), 2),
    /has not just ended/,
  ],
  ['a sale with no choice', (l) => (first(l, 'allocated').ending = 'skipped'), /without a choice/],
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
