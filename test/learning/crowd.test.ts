import { NO_CROWD, stillToCome, stretched, withArrivals } from '../../src/engine/learning/crowd.js';
import { priceMarket } from '../../src/index.js';
import { MemorySale, START } from '../sale/memory-sale.js';
import { seats } from './seats.js';

/** The crowd so far, of `count` whose times are evenly spread shares put through `timeOf`. */
function crowdBy(elapsed: number, count: number, timeOf = (share: number) => share) {
  const times = Array.from({ length: count }, (_, at) => timeOf((at + 0.5) / count));
  return times
    .filter((time) => time <= elapsed)
    .reduce((crowd, time) => withArrivals(crowd, 1, time), NO_CROWD);
}

test('before anyone comes the guess stands, and at the close nobody is left', () => {
  expect(stillToCome(NO_CROWD, 90, 0).mean).toBeCloseTo(90, 9);
  expect(stillToCome(crowdBy(1, 50), 90, 1).mean).toBeCloseTo(0, 9);
  expect(stillToCome(withArrivals(NO_CROWD, 30), 90, 0).mean).toBeCloseTo(60, 9);
});

test('an opening rush is told from a crowd that is twice as large', () => {
  const rush = (share: number) => (share < 0.5 ? share / 5 : 0.1 + 1.8 * (share - 0.5));
  // By then 60 of the 90 have come, and 72 of the 180.
  expect(stillToCome(crowdBy(0.4, 90, rush), 90, 0.4).mean / 30).toBeCloseTo(1, 0.3);
  expect(stillToCome(crowdBy(0.4, 180), 90, 0.4).mean / 108).toBeCloseTo(1, 0.3);
});

test('arrivals keep their times when the period is doubled', () => {
  expect(stretched(crowdBy(0.5, 40), 2)).toEqual(crowdBy(0.25, 80));
});

test('the count is learnt only from `elapsed`, and only if the market lets it be', async () => {
  const price = async (learning: any, elapsed?: number) => {
    const after = Array.from({ length: 5 }, () => ({
      segment: 'fan',
      items: [],
      answered: false,
      elapsed,
    }));
    return Number(
      (await priceMarket(seats(90, { learning }))).menu({ after, elapsed }).quote(['seat']),
    );
  };
  const planned = await price(false, 0.95);
  expect([await price(true), await price({ crowd: false }, 0.95)]).toEqual([planned, planned]);
  expect(await price(true, 0.95)).toBeLessThan(planned / 2);
});

describe('in a sale', () => {
  const HOUR = 3600;
  const closesAt = START + 10 * HOUR * 1000;
  const spec = seats(30, { currency: 'USD', seed: 1 });

  /** Bidders come an hour apart. The first buys, the second lets the turn run out, and the rest walk away. */
  async function slowSale() {
    const sale = await MemorySale.of(spec, { closesAt });
    const bidders = sale.invite(200);
    sale.open();
    const offers = bidders.slice(0, 6).map((bidder, at) => {
      sale.wait(START / 1000 + (at + 1) * HOUR - sale.now / 1000);
      sale.join(bidder);
      const { options } = sale.offerOf(bidder);
      if (at !== 1) sale.take(bidder, ...(at === 0 ? ['seat'] : []));
      return options;
    });
    return { sale, offers, bidders };
  }

  test('the menus are those that the library gives for the same turns', async () => {
    const { offers } = await slowSale();
    const library = await priceMarket(spec);
    const turns = offers.map((_, at) => ({
      segment: 'fan',
      items: at === 0 ? ['seat'] : [],
      answered: at !== 1,
      elapsed: (at + 1) / 10,
    }));
    const menus = turns.map(({ elapsed }, at) =>
      library.menu({ elapsed, after: turns.slice(0, at) }),
    );
    expect(offers).toEqual(
      menus.map(({ options }) => options.map(({ items, price }) => ({ items, price }))),
    );
  });

  test('the record verifies, also when the closing time has moved, and not with another one', async () => {
    const { sale, bidders } = await slowSale();
    sale.run({ type: 'edit', changes: {}, settings: { closesAt: closesAt + 30 * HOUR * 1000 } });
    sale.join(bidders[6]);
    sale.run({ type: 'close' });
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 7 });

    // A server that prices on another closing time than the record gives.
    const liar = await MemorySale.of(spec, { closesAt });
    const [bidder] = liar.invite(200);
    liar.open();
    liar.sale = {
      ...liar.sale,
      auction: { ...liar.auction, closesAt: closesAt + 90 * HOUR * 1000 },
    };
    liar.wait(9 * HOUR);
    liar.join(bidder);
    liar.run({ type: 'close' });
    expect(await liar.verify()).toMatchObject({
      ok: false,
      reason: expect.stringContaining('should be'),
    });
  });

  test('it never plans for more bidders than hold an invitation', async () => {
    const sale = await MemorySale.of(spec, { closesAt });
    const [first] = sale.queue(2);
    sale.invite(3);
    sale.open();
    expect(sale.sale.turns.get(first)!.terms.situation.toCome).toEqual([4]);
  });

  test('lodged values teach only through what was taken', async () => {
    const nextMenu = async (value: number) => {
      const sale = await MemorySale.of(spec);
      const [first, second] = sale.invite(2);
      sale.join(first, value);
      sale.join(second);
      sale.open();
      return sale.offerOf(second).options;
    };
    expect(await nextMenu(90)).toEqual(await nextMenu(9000));
    expect(await nextMenu(90)).not.toEqual(await nextMenu(1));
  });
});
