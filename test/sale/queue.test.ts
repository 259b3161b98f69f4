import { createRandom } from '../../src/engine/random.js';
import { turnsAhead } from '../../src/sale/formats/turns-ahead.js';
import { meanTurnSeconds } from '../../src/server/live/broadcast/bidder-view.js';
import { nextDeadline } from '../../src/sale/steps/pass-time.js';
import { seatMarket } from '../support/seat-market.js';
import { MemorySale, pricedMarket, START } from './memory-sale.js';

const servedIn = ({ turns }: MemorySale) => turns.map(({ bidder }) => bidder);

describe('first come', () => {
  test('sends a bidder who leaves to the back', async () => {
    const sale = await MemorySale.of(seatMarket(1, 3));
    const [first, ...others] = sale.queue(3);
    sale.run({ type: 'leave', bidder: first });
    sale.join(first);
    sale.open();
    for (const bidder of [...others, first]) sale.take(bidder);
    expect(sale.auction.reason).toBe('Every invited bidder has had a turn.');
  });

  test('plans for all who are waiting when they are more than the market expects', async () => {
    const sale = await MemorySale.of(seatMarket(1, 1));
    const [first] = sale.open(4);
    // Three more bidders are worth 32.50, so only a value of 40 is sold to: midway from 30.
    expect(sale.offerOf(first).options).toContainEqual({ items: ['seat'], price: '35.00' });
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
    const sale = await MemorySale.of(market);
    const [late] = sale.queue(1, 'late');
    const early = sale.invite(2, 'early');
    sale.open();
    expect([sale.holders, nextDeadline(sale.sale)]).toEqual([[], START + 60_000]);
    for (const bidder of early) sale.join(bidder);
    for (const bidder of [early[0], late, early[1]]) sale.take(bidder, 'seat');
    expect(await sale.verify()).toMatchObject({ ok: true, sales: 3 });
  });

  test('passes a place that nobody comes for, and serves the latecomer at the end', async () => {
    const sale = await MemorySale.of(market);
    const early = sale.invite(2, 'early');
    const [late] = sale.invite(1, 'late');
    for (const bidder of early) sale.join(bidder, 10);
    sale.open();
    sale.wait(59);
    expect(servedIn(sale)).toEqual([early[0]]);
    sale.wait(1);
    sale.join(late, 10);
    expect(servedIn(sale)).toEqual([...early, late]);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 3 });
  });

  test('waits once for an absent bidder, however many places their segment has', async () => {
    const sale = await MemorySale.of({ ...market, order: ['early', 'early', 'late'] });
    sale.invite(1, 'early');
    sale.queue(1, 'late');
    sale.open();
    sale.wait(60);
    const types = sale.entries.slice(-4).map(({ type }) => type);
    expect(types).toEqual(['awaited', 'passed', 'passed', 'offered']);
  });

  test('lets the seller skip the wait', async () => {
    const sale = await MemorySale.of(market);
    sale.invite(2, 'early');
    const [late] = sale.queue(1, 'late');
    sale.open();
    sale.run({ type: 'skip' });
    expect(sale.holders).toEqual([late]);
  });
});

describe('a random order', () => {
  test('draws evenly among those waiting, however long each has waited', async () => {
    const priced = await pricedMarket(seatMarket(9, 9));
    let newcomerWins = 0;
    for (let seed = 0; seed < 1000; seed++) {
      const market = { ...priced.market, seed };
      const sale = new MemorySale({ ...priced, market }, { queueOrder: 'random' });
      sale.open(4);
      const [newcomer] = sale.queue(1);
      sale.run({ type: 'skip' });
      newcomerWins += Number(sale.holders[0] === newcomer);
    }
    // One in four, with a standard error of 14.
    expect(Math.abs(newcomerWins - 250)).toBeLessThan(45);
  });

  test('follows from the seed, so that the record can be checked', async () => {
    const sale = await MemorySale.of(seatMarket(1, 12, { seed: 5 }), { queueOrder: 'random' });
    const bidders = sale.open(12);
    while (sale.holders.length > 0) sale.take(sale.holders[0]);
    expect(servedIn(sale)).not.toEqual(bidders);
    expect(servedIn(sale).sort()).toEqual(bidders);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 12 });
  });
});

describe('parallel turns', () => {
  test('open only as many offers as the stock can honour, and honour them all', async () => {
    const sale = await MemorySale.of(seatMarket(4, 8, { maxUnitsPerBidder: 1, parallelTurns: 3 }));
    const ids = sale.open(8);
    expect(sale.holders).toEqual(ids.slice(0, 3));
    sale.take(ids[1], 'seat');
    expect(sale.holders).toEqual([ids[0], ids[2], ids[3]]);
    sale.take(ids[3], 'seat');
    sale.take(ids[0]);
    // Two seats are left, so there is room for two offers.
    expect(sale.holders).toEqual([ids[2], ids[4]]);

    for (const bidder of [ids[4], ids[2]]) {
      const { options } = sale.offerOf(bidder);
      const { items, price } = sale.take(bidder, 'seat');
      expect(options).toContainEqual({ items, price });
    }
    expect(sale.auction).toMatchObject({ status: 'closed', remaining: [0] });
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 5, sales: 4 });
  });

  test('go one at a time when one bidder could take all of the stock', async () => {
    const sale = await MemorySale.of(seatMarket(4, 3, { parallelTurns: 3 }));
    const [first] = sale.open(3);
    expect(sale.take(first, 'seat', 'seat', 'seat', 'seat').items).toHaveLength(4);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 1 });
  });
});

describe('the place that a bidder is told', () => {
  const values = [{ unitDemand: { seat: 10 } }];
  const segments = ['a', 'b'].map((id) => ({ id, count: 3, values }));

  test.each([
    ['first-come', undefined],
    ['fixed', ['a', 'b', 'b', 'a', 'a', 'b']],
  ] as const)('is the one in which they are served, in a %s order', async (queueOrder, order) => {
    const priced = await pricedMarket(seatMarket(9, 0, { segments, order }));
    const random = createRandom(1, queueOrder);
    for (let run = 0; run < 20; run++) {
      const sale = new MemorySale(priced, { queueOrder });
      for (let at = 0; at < 8; at++) {
        const [bidder] = sale.queue(1, random() < 0.5 ? 'a' : 'b');
        if (at > 0 && random() < 0.3) sale.run({ type: 'revoke', by: 'seller', bidder });
      }
      sale.open();
      const [first] = sale.holders;
      const told = [...turnsAhead(sale.sale)];
      while (sale.holders.length > 0) sale.take(sale.holders[0]);
      const served = servedIn(sale).filter((bidder) => bidder !== first);
      expect(told).toEqual(served.map((bidder, ahead) => [bidder, ahead]));
    }
  });

  test('is kept secret in a random order', async () => {
    const sale = await MemorySale.of(seatMarket(1, 3), { queueOrder: 'random' });
    sale.open(3);
    expect(turnsAhead(sale.sale).size).toBe(0);
  });

  test.each([
    [1, 30],
    [9, 10],
  ])('with three parallel turns and %i in stock, takes %i seconds', async (stock, seconds) => {
    const policy = { kind: 'fixed-prices', prices: { seat: 5 } };
    const sale = await MemorySale.of(
      seatMarket(stock, 6, { parallelTurns: 3, policy, maxUnitsPerBidder: 1 }),
    );
    sale.open(6);
    sale.wait(30);
    sale.take(sale.holders[0]);
    expect(meanTurnSeconds(sale.auction.tally)).toBe(seconds);
  });
});

test.each([
  [{ offlineGraceSeconds: 5 }, 'ok'],
  [{ offlineGraceSeconds: null }, 'turn_over'],
  [{ offlineGraceSeconds: 5, format: 'draw' }, 'turn_over'],
] as const)(
  'under %j, a bidder who was passed over and joins again gets %s',
  async (terms, answer) => {
    const sale = await MemorySale.of(seatMarket(2, 3), { ...terms, staysOpen: true });
    const bidders = sale.open(2);
    const [absent] = sale.holders;
    const other = bidders.find((id) => id !== absent)!;
    sale.run({ type: 'skip' });
    expect(sale.join(absent)).toBe(answer);
    expect(sale.holders).toEqual([other]);
    sale.take(other, 'seat');
    expect(sale.holders).toEqual(answer === 'ok' ? [absent] : []);
    sale.outcome({ type: 'skip' });
    expect(sale.join(absent)).toBe('turn_over');
    sale.run({ type: 'close' });
    expect(await sale.verify()).toMatchObject({ ok: true });
  },
);
