import { MAX_QUOTES } from '../../src/sale/commands/choice-rules.js';
import { decide } from '../../src/sale/commands/decide.js';
import { NO_PRICES, Unpriced } from '../../src/sale/commands/prices.js';
import { MAX_JOINS } from '../../src/sale/commands/queue-rules.js';
import { nextDeadline } from '../../src/sale/steps/pass-time.js';
import { serve } from '../../src/sale/steps/serve.js';
import { Step } from '../../src/sale/steps/step.js';
import { seatMarket } from '../support/seat-market.js';
import { MemorySale, START } from './memory-sale.js';

const seatOf = (sale: MemorySale, bidder: string) =>
  ({ type: 'choose', bidder, offer: sale.offerOf(bidder).id, items: ['seat'] }) as any;

describe('a purchase', () => {
  test('is at the posted price, and the next bidder is priced on what is left', async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [first, last] = sale.open(2);
    // The last bidder is worth 25 on average, so the first is sold to at 30 and 40 and not at 20.
    expect(sale.offerOf(first).options).toContainEqual({ items: ['seat'], price: '25.00' });
    sale.take(first);
    // The last is always sold to, at the middle of the reserve and the lowest value.
    expect(sale.take(last, 'seat').price).toBe('5.50');
    expect(sale.auction).toMatchObject({ status: 'closed', revenue: '550', remaining: [0] });
  });

  test('that is repeated buys once, and cannot be changed', async () => {
    const sale = await MemorySale.of(seatMarket(5, 5));
    const choice = seatOf(sale, sale.open(2)[0]);
    expect([sale.outcome(choice), sale.outcome(choice)]).toEqual(['ok', 'ok']);
    expect(sale.outcome({ ...choice, items: [] })).toBe('already_chosen');
    expect([sale.turns.length, sale.auction.remaining]).toEqual([1, [4]]);
  });

  test('is not possible once the auction has closed', async () => {
    const sale = await MemorySale.of(seatMarket(2, 2));
    const [holder, waiter] = sale.open(2);
    const choice = seatOf(sale, holder);
    sale.run({ type: 'close' });
    expect([sale.outcome(choice), sale.join(waiter)]).toEqual(['auction_ended', 'auction_ended']);
    expect([sale.holders, sale.turns, sale.sale.queue.size]).toEqual([[], [], 0]);
  });

  test("is not possible from another bidder's offer", async () => {
    const sale = await MemorySale.of(seatMarket(2, 2));
    const [holder, bidder] = sale.open(2);
    for (const type of ['choose', 'quote']) {
      expect(sale.outcome({ ...seatOf(sale, holder), type, bidder })).toBe('not_found');
    }
  });

  test('must be stored before its deadline, and before the closing time', async () => {
    for (const [closesAt, last] of [
      [null, START + 60_000],
      [START + 5000, START + 5000],
    ]) {
      const sale = await MemorySale.of(seatMarket(2, 2), { closesAt });
      expect(sale.run(seatOf(sale, sale.open(2)[0])).validUntil).toBe(last);
    }
  });
});

describe('a quote', () => {
  test('is recorded once, and is the price of the purchase', async () => {
    const sale = await MemorySale.of(seatMarket(3, 1));
    const pair = { ...seatOf(sale, sale.open(1)[0]), items: ['seat', 'seat'] };
    for (const type of ['quote', 'quote', 'choose']) sale.run({ ...pair, type });
    // A second seat adds nothing for any sample, so one cent over the first's 5.50 tempts none.
    expect(sale.entries.filter(({ price }) => price)).toMatchObject([
      { type: 'quoted', price: '5.51' },
      { type: 'allocated', price: '5.51' },
    ]);
  });

  test(`is refused after ${MAX_QUOTES} others, while buying is not`, async () => {
    const sale = await MemorySale.of(seatMarket(3, 1));
    const [bidder] = sale.open(1);
    const quoted = Object.fromEntries(Array.from({ length: MAX_QUOTES }, (_, at) => [`x${at}`, 1]));
    const { turns } = sale.sale;
    sale.sale = { ...sale.sale, turns: turns.with([{ ...turns.get(bidder)!, quoted }]) };
    const pair = { ...seatOf(sale, bidder), items: ['seat', 'seat'] };
    expect(sale.outcome({ ...pair, type: 'quote' })).toBe('limit_reached');
    expect(sale.outcome(pair)).toBe('ok');
  });
});

test('nothing happens while a price is not ready', async () => {
  const sale = await MemorySale.of(seatMarket(3, 2));
  const [first] = sale.open(2);
  const pair = { ...seatOf(sale, first), items: ['seat', 'seat'] };
  expect(() => decide(sale.sale, pair, START, NO_PRICES)).toThrow(Unpriced);

  const step = new Step(sale.sale, START, NO_PRICES);
  step.run(seatOf(sale, first));
  expect(serve(step, () => 'an offer')).toBe('unpriced');
  expect(step.happenings.map(({ event }) => event.type)).toEqual(['allocated']);
});

describe('a deadline', () => {
  test('ends the turn at its very millisecond, with nothing bought', async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [first, second] = sale.open(2);
    const choice = seatOf(sale, first);
    expect(nextDeadline(sale.sale)).toBe(START + 60_000);
    sale.now = START + 59_999;
    sale.wait(0);
    expect(sale.holders).toEqual([first]);
    sale.now++;
    expect(sale.outcome(choice)).toBe('offer_expired');
    expect([sale.holders, sale.turns]).toMatchObject([[second], [{ ending: 'expired' }]]);
  });

  test('stands still during a pause, in which nothing is sold', async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [bidder] = sale.open(2);
    const offer = sale.offerOf(bidder);
    sale.wait(10);
    sale.run({ type: 'pause' });
    sale.wait(3600);
    expect(nextDeadline(sale.sale)).toBeNull();
    expect(sale.outcome(seatOf(sale, bidder))).toBe('auction_paused');
    sale.run({ type: 'resume' });
    expect(sale.offerOf(bidder)).toEqual({ ...offer, expiresAt: offer.expiresAt + 3_600_000 });
    sale.wait(5);
    expect(sale.take(bidder, 'seat').price).toBe('25.00');
    expect(sale.auction.tally.turnMs).toBe(15_000);
  });

  test('is moved by an outage before it is looked at', async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [bidder] = sale.open(2);
    sale.wait(100, 90_000);
    expect(sale.offerOf(bidder).expiresAt).toBe(START + 150_000);
  });
});

describe('auto-buy', () => {
  test.each([false, true])(
    'buys only what is worth its price, and keeps the values if told to: %s',
    async (keepsLodgedValues) => {
      const sale = await MemorySale.of(seatMarket(1, 3), { keepsLodgedValues });
      const bidders = sale.invite(3);
      [12.34, 98.76, 55.55].forEach((seat, at) => sale.join(bidders[at], seat));
      sale.open();
      expect(sale.auction.reason).toBe('Everything is sold.');
      expect(sale.turns).toEqual([
        { bidder: bidders[0], items: [], price: '0.00', ending: 'auto-buy' },
        { bidder: bidders[1], items: ['seat'], price: '25.00', ending: 'auto-buy' },
      ]);
      const kept = bidders.map((id) => sale.bidder(id).valuation !== null);
      expect(kept).toEqual(Array(3).fill(keepsLodgedValues));
      expect(sale.file()).not.toMatch(/12\.34|98\.76|55\.55|Name|token/);
    },
  );

  test('can be switched off without losing the place', async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [first, second] = sale.invite(2);
    sale.join(first, 99);
    sale.join(second);
    sale.join(first);
    sale.open();
    expect(sale.bidder(first)).toMatchObject({ status: 'offered', number: 1, valuation: null });
    expect(sale.join(first, 99)).toBe('turn_started');
  });

  test(`can be changed until ${MAX_JOINS} entries have been made of it`, async () => {
    const sale = await MemorySale.of(seatMarket(1, 2));
    const [bidder] = sale.invite(1);
    const outcomes = Array.from({ length: MAX_JOINS + 1 }, (_, seat) => sale.join(bidder, seat));
    expect(outcomes).toEqual([...Array(MAX_JOINS).fill('ok'), 'limit_reached']);
  });
});

test('a bidder who leaves with an offer in hand has had their turn', async () => {
  const sale = await MemorySale.of(seatMarket(2, 3));
  const [bidder, next] = sale.open(2);
  sale.run({ type: 'leave', bidder });
  expect([sale.join(bidder), sale.holders]).toEqual(['turn_over', [next]]);
});
