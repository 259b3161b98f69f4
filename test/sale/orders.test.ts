import { loadExample } from '../../src/formats/markets/examples.js';
import { priceMarket } from '../../src/index.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { mailsOf } from '../../src/server/live/mail/mails-owed.js';
import { seatMarket } from '../support/seat-market.js';
import { first, linesOf, rehashed, textOf } from './forgery.js';
import { MemorySale, START } from './memory-sale.js';

const paymentOf = (sale: MemorySale, bidder: string) => sale.bidder(bidder).order?.payment;

async function bought(settings = {}) {
  const sale = await MemorySale.of(seatMarket(2, 4), { payWithinSeconds: 30, ...settings });
  const [buyer, ...others] = sale.open(4);
  const { price } = sale.take(buyer, 'seat');
  return { sale, buyer, others, price };
}

test('an order that is paid in time stands, and paying twice is paying once', async () => {
  const { sale, buyer } = await bought();
  expect(sale.bidder(buyer).order).toMatchObject({ payment: 'due', dueAt: START + 30_000 });
  sale.wait(29.999);
  expect([sale.settle('pay', buyer), sale.settle('pay', buyer)]).toEqual(['ok', 'ok']);
  sale.wait(1);
  expect([paymentOf(sale, buyer), sale.auction.remaining]).toEqual(['paid', [1]]);
  expect(sale.entries.filter(({ type }) => type === 'paid')).toHaveLength(1);
});

test.each(['resume', 'pause', 'close'] as const)(
  'a payment at the deadline is too late, and the unit is back, after %s',
  async (type) => {
    const { sale, buyer } = await bought();
    sale.run({ type });
    sale.now += 30_000;
    expect(sale.settle('pay', buyer)).toBe('conflict');
    expect(paymentOf(sale, buyer)).toBe('void');
    expect(sale.auction).toMatchObject({ remaining: [2], revenue: '0' });
  },
);

test.each(['resume', 'pause', 'close'] as const)(
  'an outage does not count against the time to pay, after %s, and the record shows it',
  async (type) => {
    const { sale, buyer } = await bought({ turnSeconds: 600 });
    sale.run({ type });
    const [turn] = sale.sale.turns.rows();
    sale.wait(100, 90_000);
    expect(sale.bidder(buyer).order).toMatchObject({ payment: 'due', dueAt: START + 120_000 });
    // A paused offer gets its time back from the pause.
    const [after] = sale.sale.turns.rows();
    if (turn) expect(after.expiresAt - turn.expiresAt).toBe(type === 'pause' ? 0 : 90_000);
    sale.wait(20);
    expect(paymentOf(sale, buyer)).toBe('void');
    sale.run({ type: 'close' });
    expect(await sale.verify()).toMatchObject({ ok: true });
  },
);

test('the seller may void a paid order, and its units return once', async () => {
  const { sale, buyer } = await bought();
  const outcomes = (['pay', 'void', 'void', 'pay'] as const).map((type) =>
    sale.settle(type, buyer),
  );
  expect([outcomes, sale.auction.remaining]).toEqual([['ok', 'ok', 'ok', 'conflict'], [2]]);
});

test('what costs nothing is paid at once, and cannot lapse', async () => {
  const free = seatMarket(2, 2, {
    items: [{ id: 'seat' }],
    policy: { kind: 'fixed-prices', prices: { seat: 0 } },
  });
  const sale = await MemorySale.of(free, { payWithinSeconds: 1 });
  const [buyer] = sale.open(1);
  sale.take(buyer, 'seat');
  sale.wait(2);
  expect(paymentOf(sale, buyer)).toBe('paid');
});

test('another turn is for one that came to nothing, and never for someone who walked away', async () => {
  const { sale, buyer, others } = await bought({ staysOpen: true, payWithinSeconds: null });
  const [walker, sleeper] = others;
  const readmit = (bidder: string) => sale.outcome({ type: 'readmit', bidder });
  sale.take(walker);
  sale.wait(60);
  expect([buyer, walker, sleeper, sleeper].map(readmit)).toEqual([
    'conflict',
    'conflict',
    'ok',
    'ok',
  ]);
  sale.settle('void', buyer);
  expect([readmit(buyer), sale.join(buyer), sale.join(sleeper)]).toEqual(['ok', 'ok', 'ok']);
  sale.take(others[2]);
  sale.take(buyer, 'seat');
  expect(sale.bidder(buyer).order).toMatchObject({ number: 2, payment: 'due' });
  expect(sale.holders).toEqual([sleeper]);
});

describe('stock', () => {
  test('that is added is priced as if the market had opened with it', async () => {
    const limited = (stock: number) =>
      seatMarket(stock, 9, { limits: [{ items: ['seat'], max: 4 }] });
    const sale = await MemorySale.of(limited(1));
    sale.open();
    sale.adjust('seat', 5);
    const [bidder] = sale.queue(1);
    const menu = (await priceMarket(limited(6) as any)).menu();
    expect(sale.take(bidder, 'seat').price).toBe(menu.quote(['seat']));
  });

  test('cannot be withdrawn if it is sold, or held by an offer', async () => {
    const { sale, others } = await bought();
    expect([sale.adjust('seat', -2), sale.adjust('seat', -1)]).toEqual(['conflict', 'conflict']);
    sale.run({ type: 'pause' });
    sale.run({ type: 'skip', offer: sale.offerOf(others[0]).id });
    expect([sale.adjust('seat', -1), sale.auction.remaining]).toEqual(['ok', [0]]);
  });

  // Their policies read the past, or count on selling each unit once.
  test.each(['secretary', 'magician', 'vertex-matching', 'matroid', 'fair-share'])(
    'may come back and be sold again in the %s example',
    async (example) => {
      const market = await loadExample(example);
      const spec = { ...market, pricing: { ...market.pricing, samples: 60 } };
      const sale = await MemorySale.of(spec, { staysOpen: true });
      const { segments, order } = sale.sale.market.catalogue;
      sale.open();
      for (const segment of (order ?? [0, 0, 0, 0]).slice(0, 6)) {
        const [bidder] = sale.queue(1, segments[segment].id);
        const { items } = sale
          .offerOf(bidder)
          .options.reduce((a, b) => (b.items.length > a.items.length ? b : a));
        sale.take(bidder, ...items);
        if (items.length > 0) sale.settle('void', bidder);
      }
      sale.run({ type: 'close' });
      expect(await sale.verify()).toMatchObject({ ok: true, sales: 0 });
    },
  );
});

describe('a record', () => {
  let file: string;
  beforeAll(async () => {
    const { sale, others } = await bought({ staysOpen: true });
    sale.take(others[0], 'seat');
    sale.settle('void', others[0]);
    sale.adjust('seat', 3);
    sale.take(others[1], 'seat');
    sale.settle('pay', others[1]);
    sale.take(others[2]);
    sale.wait(30);
    sale.run({ type: 'close' });
    file = sale.file();
  });
  const drop = (lines: any[], line: any) => lines.splice(lines.indexOf(line), 1);
  const lapse = (lines: any[]) => lines.find(({ type, by }) => type === 'voided' && !by);

  test('with orders and stock changes checks out, and has no reason for a void', async () => {
    expect(await verifyRecord(file.split('\n'))).toMatchObject({ ok: true, sales: 1 });
    expect(file).not.toContain('private');
  });

  test.each<[string, (lines: any[]) => unknown, RegExp]>([
    ['a hidden return', (l) => drop(l, first(l, 'voided')), /everything is sold/],
    ['a hidden lapse', (l) => drop(l, lapse(l)), /overdue order has not returned/],
    ['an early lapse', (l) => delete first(l, 'voided').by, /not overdue/],
    ['a larger return', (l) => first(l, 'voided').items.push('seat'), /"items" should be/],
    ['an unrecorded stock change', (l) => drop(l, first(l, 'adjusted')), /everything is sold/],
    ['a smaller stock change', (l) => (first(l, 'adjusted').change = 1), /"remaining" should be/],
    [
      'a void order that is paid',
      (l) => (first(l, 'paid').offer = first(l, 'voided').offer),
      /is void/,
    ],
  ])('with %s does not', async (_, forge, reason) => {
    const lines = linesOf(file);
    forge(lines);
    expect(await verifyRecord(textOf(rehashed(lines)))).toMatchObject({
      ok: false,
      reason: expect.stringMatching(reason),
    });
  });
});

describe('a checkout', () => {
  const checkout = { questions: [{ label: 'Company', required: true }], terms: 'Made-up terms' };

  test.each([
    [undefined, 'answers["Company"]'],
    [{ answers: { Company: ' ' }, agreed: true }, 'answers["Company"]'],
    [{ answers: { Company: 'x'.repeat(1001) }, agreed: true }, 'answers["Company"]'],
    [{ answers: { Company: 'A\0' }, agreed: true }, 'answers["Company"]'],
    [{ answers: { Company: 'A', Age: '3' }, agreed: true }, 'answers["Age"]'],
    [{ answers: { Company: 'A' } }, 'agreed'],
  ])('refuses a purchase or auto-buy with reply %#', async (reply, place) => {
    const sale = await MemorySale.of(seatMarket(2, 4), { checkout });
    const [bidder, other] = sale.open(2);
    const refusal = expect.objectContaining({ place });
    const choice = { bidder, offer: sale.offerOf(bidder).id, items: ['seat'] };
    expect(() => sale.run({ type: 'choose', ...choice, checkout: reply })).toThrow(refusal);
    const valuation = { unitDemand: { seat: 50 } };
    expect(() => sale.run({ type: 'join', bidder: other, valuation, checkout: reply })).toThrow(
      refusal,
    );
    expect(sale.take(bidder).items).toEqual([]);
  });
});

test('mail is owed for a turn that is near or has come, and for each thing that befalls an order', async () => {
  const sale = await MemorySale.of(seatMarket(1, 4), { staysOpen: true, payWithinSeconds: 4000 });
  const bidders = sale.queue(4);
  for (const bidder of bidders) sale.run({ type: 'amend', bidder, email: `${bidder}@example.com` });
  sale.open();
  sale.take(bidders[0], 'seat');
  sale.wait(4000);
  const owed = sale.happenings.flatMap(mailsOf);
  expect(
    owed.map(({ kind, bidderId, crowd }) => `${kind} ${crowd ?? bidders.indexOf(bidderId!)}`),
  ).toEqual([
    ...['your-turn 0', 'turn-near 1', 'turn-near 2', 'receipt 0', 'payment-reminder 0'],
    ...['payment-overdue 0', 'back-in-stock waiting', 'your-turn 1', 'turn-near 2', 'turn-near 3'],
  ]);
  expect(owed[4].sendAt).toBe(START + 3_000_000);
});

test('someone who joins just behind an open offer is told that their turn is near', async () => {
  const sale = await MemorySale.of(seatMarket(1, 4));
  sale.open(1);
  const [bidder] = sale.invite(1);
  sale.run({ type: 'amend', bidder, email: 'next@example.com' });
  sale.join(bidder);
  expect(sale.happenings.flatMap(mailsOf)).toMatchObject([{ kind: 'turn-near', bidderId: bidder }]);
});
