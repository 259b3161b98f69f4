import { priceMarket } from '../../src/index.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { seatMarket } from '../support/seat-market.js';
import { linesOf, rehashed, textOf } from './forgery.js';
import { MemorySale, pricedMarket } from './memory-sale.js';

const seatPrice = (sale: MemorySale, bidder: string) =>
  sale.offerOf(bidder).options.find(({ items }) => items.length === 1)?.price;

/** What the library asks for a seat, after so many turns in which nothing was taken. */
async function libraryPrice(market: object, passes = 0) {
  const after = Array(passes).fill({ segment: 'fan', items: [] });
  return (await priceMarket(market as any)).menu({ after }).quote(['seat']);
}

describe('a draw', () => {
  const draw = (stock = 1, more = {}) =>
    MemorySale.of(seatMarket(stock, 20), { format: 'draw', ...more });

  test('is priced for those who joined, and not for those expected or invited', async () => {
    const sale = await draw();
    sale.invite(5);
    sale.open(3);
    expect(seatPrice(sale, sale.holders[0])).toBe(await libraryPrice(seatMarket(1, 3)));
  });

  test('takes nobody once it has opened, and closes when all in it have had a turn', async () => {
    const sale = await draw();
    const [late] = sale.invite(1);
    const link = { link: sale.newId(), segment: 'fan', cap: 2, tokenHash: 'a' };
    sale.run({ type: 'create-link', ...link });
    sale.open(2);
    expect([
      sale.join(late),
      sale.outcome({ type: 'use-link', link: link.link }),
      sale.outcome({ type: 'invite', segment: 'fan', count: 1, invitees: [] }),
    ]).toEqual(Array(3).fill('joining_closed'));
    sale.take(sale.holders[0]);
    sale.take(sale.holders[0]);
    expect(sale.auction.reason).toBe('Everyone in the draw has had a turn.');
  });

  test('counts a place that leaves as a turn in which nothing was taken, for good', async () => {
    const sale = await draw();
    const leaver = sale.open(4).find((id) => sale.bidder(id).number === 4)!;
    sale.run({ type: 'leave', bidder: leaver });
    sale.take(sale.holders[0]);
    expect(seatPrice(sale, sale.holders[0])).toBe(await libraryPrice(seatMarket(1, 4), 2));
    expect(sale.join(leaver)).toBe('turn_over');
  });

  test('gives every order of three the same chance, whoever joined last', async () => {
    const priced = await pricedMarket(seatMarket(1, 3));
    const counts = new Map<string, number>();
    for (let salt = 0; salt < 1200; salt++) {
      const market = { ...priced.market, salt: String(salt) };
      const sale = new MemorySale({ ...priced, market }, { format: 'draw' });
      const order = sale
        .open(3)
        .map((id) => sale.bidder(id).number)
        .join('');
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    const chiSquare = [...counts.values()].reduce((sum, n) => sum + (n - 200) ** 2 / 200, 0);
    // The 99.9th percentile for five degrees of freedom.
    expect([counts.size, chiSquare < 20.5]).toEqual([6, true]);
  });

  test('that was tampered with, or passed off as a queue, does not check out', async () => {
    const sale = await draw();
    const bidders = sale.open(6);
    while (sale.holders.length > 0) sale.take(sale.holders[0]);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 6 });

    const lines = linesOf(sale.file());
    const offers = lines.filter(({ type }) => type === 'offered');
    expect(offers.map(({ bidder }) => bidder)).not.toEqual(bidders);
    [offers[0].bidder, offers[5].bidder] = [offers[5].bidder, offers[0].bidder];
    expect(await verifyRecord(textOf(rehashed(lines)))).toMatchObject({
      reason: 'this bidder is not the next in the queue',
    });
    const [{ saleFormat, ...header }, ...entries] = linesOf(sale.file());
    expect(await verifyRecord(textOf([header, ...entries]))).toMatchObject({
      reason: expect.stringContaining('committed'),
    });
  });

  test('needs a market with no order of its own', async () => {
    const market = seatMarket(1, 2, { order: ['fan', 'fan'] });
    await expect(MemorySale.of(market, { format: 'draw' })).rejects.toMatchObject({
      place: 'format',
    });
  });
});

describe('a walk-in sale', () => {
  const walkIn = (market: object, more = {}) =>
    MemorySale.of(market, { format: 'walk-in', ...more });
  const twoItems = {
    items: [{ id: 'keynote' }, { id: 'booth', stock: 5 }],
    segments: [{ id: 'fan', count: 4, values: [{ additive: { keynote: 90, booth: 20 } }] }],
    policy: { kind: 'fixed-prices', prices: { keynote: 80, booth: 10 } },
  };

  test('makes every offer at once, and the loser of a race keeps their other prices', async () => {
    const sale = await walkIn(twoItems);
    const [winner, loser] = sale.open(3);
    expect(sale.holders).toHaveLength(3);
    const offer = sale.offerOf(loser);
    sale.take(winner, 'keynote');
    const items = ['keynote', 'booth'];
    expect(sale.outcome({ type: 'choose', bidder: loser, offer: offer.id, items })).toBe(
      'sold_out',
    );
    expect(sale.offerOf(loser)).toEqual(offer);
    expect(sale.take(loser, 'booth')).toMatchObject({ price: '10.00' });
    expect(sale.join(winner)).toBe('turn_over');
  });

  test('holds a limit over several items against offers that are all open', async () => {
    const sale = await walkIn({ ...twoItems, limits: [{ items: ['keynote', 'booth'], max: 1 }] });
    const [first, bidder] = sale.open(2);
    sale.take(first, 'keynote');
    const offer = sale.offerOf(bidder).id;
    expect(sale.outcome({ type: 'choose', bidder, offer, items: ['booth'] })).toBe('sold_out');
  });

  test('counts someone who keeps coming back as one arrival, with one answer', async () => {
    const sale = await walkIn(seatMarket(2, 8, { learning: true }));
    const [bidder] = sale.open(1);
    const untaught = sale.auction.tally.belief!.levels;
    sale.wait(60);
    const { served, belief } = sale.auction.tally;
    expect(belief!.levels).not.toEqual(untaught);
    const prices = [1, 2, 3].map((visit) => {
      sale.join(bidder);
      const price = seatPrice(sale, bidder);
      if (visit === 2) sale.take(bidder);
      else sale.wait(60);
      return price;
    });
    expect(new Set(prices).size).toBe(1);
    expect(sale.auction.tally).toMatchObject({ served, belief, offers: 4 });
  });

  test('takes new values from someone whose auto-buy took nothing, and stays open for one who only looked', async () => {
    const sale = await walkIn(seatMarket(5, 4));
    const [looker, buyer] = sale.invite(2);
    sale.open();
    sale.join(looker, 0.5);
    sale.join(buyer, 1000);
    sale.settle('void', buyer);
    sale.run({ type: 'readmit', bidder: buyer });
    sale.join(buyer, 1000);
    sale.join(looker, 1000);
    expect(sale.turns.map(({ items }) => items.length > 0)).toEqual([false, true, true, true]);
    expect(sale.auction.reason).toBe('Every invited bidder has bought.');
  });

  test('in a rush prices a quarter of a second of arrivals alike, and sells nothing twice', async () => {
    const sale = await walkIn(seatMarket(2, 24), { staysOpen: true });
    const [first, second, ...others] = sale.open(21);
    const [late, later, lodger] = sale.invite(3);
    sale.join(late);
    sale.take(first, 'seat');
    sale.join(later);
    expect(seatPrice(sale, later)).toBe(seatPrice(sale, late));
    sale.run({
      type: 'join',
      bidder: lodger,
      valuation: { bids: [{ items: ['seat', 'seat'], value: 900 }] },
    });
    expect(sale.turns.at(-1)).toMatchObject({ ending: 'auto-buy', items: [] });
    sale.wait(0.25);
    sale.take(others[0]);
    sale.join(others[0]);
    expect(sale.sale.turns.get(others[0])!.terms.situation.remaining).toEqual([1]);
    sale.take(second, 'seat');
    sale.run({ type: 'close' });
    expect(await sale.verify()).toMatchObject({ ok: true, sales: 2 });
  });

  test('shows someone who comes back the prices of that moment', async () => {
    const market = seatMarket(2, 4);
    const sale = await walkIn(market);
    const [early] = sale.open(1);
    sale.wait(60);
    sale.take(sale.queue(1)[0], 'seat');
    sale.join(early);
    const after = [{ segment: 'fan', items: ['seat'] }];
    expect(seatPrice(sale, early)).toBe(
      (await priceMarket(market as any)).menu({ after }).quote(['seat']),
    );
  });
});

test.each(['queue', 'draw', 'walk-in'] as const)(
  'a %s that stays open outlasts its stock, and those who wait get what comes back',
  async (format) => {
    const sale = await MemorySale.of(seatMarket(1, 3), { format, staysOpen: true });
    const bidders = sale.open(format === 'walk-in' ? 1 : 2);
    const [buyer] = sale.holders;
    sale.take(buyer, 'seat');
    const next = bidders.find((id) => id !== buyer) ?? sale.queue(1)[0];
    expect([sale.auction.status, sale.bidder(next).status]).toEqual(['open', 'queued']);
    sale.settle('void', buyer);
    sale.take(next, 'seat');
    expect(sale.auction.status).toBe('open');
    sale.run({ type: 'close' });
    expect(await sale.verify()).toMatchObject({ ok: true, sales: 1 });
  },
);
