import type { MarketSpec } from '../../src/engine/market/spec.js';
import { priceMarket, rehearse } from '../../src/index.js';
import { exactSale } from '../guarantees/exact-sale.js';
import { dice } from '../guarantees/instances.js';
import { pricerFor } from './markets.js';

const ROOMS = Array.from({ length: 20 }, (_, at) => `room${at}`);
const maybe = (chance: number, items: string[], value: number) => [
  { weight: chance, bids: [{ items, value }] },
  { weight: 1 - chance, bids: [] },
];

/** 24 guests want one room each, at 100. With this chance, a party wants all 20 at 8,000. */
function hotel(chance: number, isLast = true): MarketSpec {
  const guests = ROOMS.map((room) => ({ unitDemand: { [room]: 100 } }));
  return {
    segments: [
      { id: 'guest', count: 24, values: guests },
      { id: 'party', count: 1, values: maybe(chance, ROOMS, 8000) },
    ],
    order: isLast ? [...Array(24).fill('guest'), 'party'] : undefined,
  };
}

const soldToGuests = 100 * 20 * (1 - (19 / 20) ** 24);
const guestBuys = async (market: MarketSpec, after: { segment: string; items: string[] }[] = []) =>
  (await priceMarket(market))
    .menu({ segment: 'guest', after })
    .choose({ unitDemand: { room7: 100 } }).items.length > 0;

test('it keeps every room for a likely party, which is worth 4,000', async () => {
  expect(exactSale(await pricerFor(hotel(0.5), 'auto'), 'posted').welfare).toBeCloseTo(4000_00);
});

test.each([true, false])(
  'it waits just when the party is worth more than the guests: fixed order %s',
  async (isLast) => {
    const evenChance = soldToGuests / 8000;
    expect(await guestBuys(hotel(1.1 * evenChance, isLast))).toBe(false);
    expect(await guestBuys(hotel((isLast ? 0.9 : 0.3) * evenChance, isLast))).toBe(true);
  },
);

test('it stops waiting once the party has left, or cannot be housed', async () => {
  expect(await guestBuys(hotel(0.5, false), [{ segment: 'party', items: [] }])).toBe(true);
  expect(await guestBuys(hotel(0.5, false), [{ segment: 'guest', items: ['room0'] }])).toBe(true);
});

test.each([1, 2, 3, 4])(
  'a dealer who wants most of two deep stocks costs under 3%% against optimal: seed %d',
  async (seed) => {
    const { below, list, random } = dice(seed);
    const [stock, chance] = [6 + below(3), 0.2 + 0.7 * random()];
    const lot = ['a', 'b'].flatMap((id) => list(stock - below(3), () => id));
    const singles = list(12, (at) => ({ unitDemand: { [at % 2 ? 'a' : 'b']: 20 + below(80) } }));
    const market: MarketSpec = {
      items: ['a', 'b'].map((id) => ({ id, stock })),
      segments: [
        { id: 'single', count: 18, values: singles },
        {
          id: 'dealer',
          count: 1,
          values: maybe(chance, lot, Math.round((lot.length * (40 + below(60))) / chance)),
        },
      ],
      order: seed % 2 ? [...list(18, () => 'single'), 'dealer'] : undefined,
    };
    const [best, estimated] = await Promise.all(
      ['optimal', 'lookahead'].map(
        async (kind) => exactSale(await pricerFor(market, kind), 'policy').welfare,
      ),
    );
    expect(estimated / best).toBeGreaterThan(0.97);
  },
);

test('late buyers who need two deep stocks together are not sold out by early ones', async () => {
  const early = ['a', 'b'].flatMap((id) =>
    [20, 30, 40].map((value) => ({ unitDemand: { [id]: value } })),
  );
  const market: MarketSpec = {
    items: ['a', 'b'].map((id) => ({ id, stock: 8 })),
    segments: [
      { id: 'early', count: 40, values: early },
      { id: 'late', count: 8, values: [{ bids: [{ items: ['a', 'b'], value: 300 }] }] },
    ],
    order: [...Array(40).fill('early'), ...Array(8).fill('late')],
    policy: { kind: 'lookahead' },
  };
  const [{ welfare }] = await rehearse({ market, runs: 2 });
  expect(welfare.posted.mean).toBe(8 * 300);
});
