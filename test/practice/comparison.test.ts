import { verdictOn } from '../../client/bidder/practice/verdict.js';
import { shareOfBest } from '../../client/shared/practice/welfare.js';
import { feasibleBundles, fullStock, restocked } from '../../src/engine/market/stock.js';
import { readValuation } from '../../src/engine/market/distribution.js';
import { createMarket, type Market } from '../../src/engine/market/market.js';
import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';
import { specOf } from '../../src/engine/market/valuation-spec.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { compare, type Player } from '../../src/practice/comparison.js';
import { scoresOf, totalWelfare } from '../../src/practice/totals.js';

/** One seat that costs the seller 2. Each of two bidders values it at 10 or at 30. */
const SEAT: MarketSpec = {
  decimals: 0,
  items: [{ id: 'seat', stock: 1, reserve: 2 }],
  segments: [{ id: 'fan', count: 2, values: [10, 30].map((seat) => ({ unitDemand: { seat } })) }],
  policy: { kind: 'optimal' },
};

const pricerOf = (market: Market) => createPricer(market, { seed: 1 });
const valuing = (value: number): Player => ({
  segment: 0,
  valuation: { bids: [{ bundle: [0], value }], clauses: [], budget: Infinity },
});
const offerAt = (price: number): Player['offer'] => ({
  situation: { segment: 0, turn: 0, remaining: [1], toCome: [1] },
  quotes: false,
  options: [
    { bundle: [], price: 0, odds: 0.5 },
    { bundle: [0], price, odds: 0.5 },
  ],
});
const seatAt = (price: number) => ({ bundle: [0], price });

test('a bidder who overpays is set beside buying nothing, and one never served still counts', async () => {
  const players = [{ ...valuing(10), offer: offerAt(20), bought: seatAt(20) }, valuing(30)];
  const result = compare({ players, knewCrowd: false, pricer: await pricerOf(createMarket(SEAT)) });

  // The policy waits, since the next bidder is worth 20 on average. A list at 30 gets 28 three
  // times in four, which is 21, and a list at 10 gets 18 on average. So both sell to the second.
  expect(result.welfare).toEqual({
    reached: 8,
    prophet: 28,
    prophetBound: 28,
    policy: 28,
    priceList: 28,
  });
  expect(result.revenue.reached).toBe(20);
  expect(result.players).toEqual([
    {
      bought: { bundle: [0], price: 20, value: 10 },
      best: { bundle: [], price: 0, value: 0 },
      prophet: { bundle: [], value: 0 },
      prices: [20],
    },
    {
      bought: { bundle: [], price: 0, value: 0 },
      best: null,
      prophet: { bundle: [0], value: 30 },
      prices: [null],
    },
  ]);
});

test('the price list is fitted to the samples, so it sells nothing to two low bidders', async () => {
  const pricer = await pricerOf(createMarket(SEAT));
  const [low, high] = [10, 30].map((value) =>
    compare({ players: [valuing(value), valuing(value)], knewCrowd: false, pricer }),
  );
  expect(low.priceList).toEqual(high.priceList);
  expect(low.welfare).toMatchObject({ priceList: 0, policy: 8, prophet: 8 });
});

test('the policy and the list are told that nobody else comes only if the sale knew it', async () => {
  const pricer = await pricerOf(createMarket(SEAT));
  const alone = (knewCrowd: boolean) => compare({ players: [valuing(10)], knewCrowd, pricer });
  expect(alone(false).welfare).toMatchObject({ policy: 0, priceList: 0 });
  expect(alone(true).welfare).toMatchObject({ policy: 8, priceList: 8 });
});

test('stock that the seller added is there for every way of selling', async () => {
  const market = createMarket(SEAT);
  const { welfare } = compare({
    players: [valuing(10), valuing(30)],
    knewCrowd: false,
    pricer: await pricerOf(market),
    restocked: await pricerOf(restocked(market, [2])),
  });
  expect(welfare).toMatchObject({ prophet: 36, policy: 36, priceList: 36 });
});

test('a round that nobody joined compares nothing with nothing', async () => {
  const pricer = await pricerOf(createMarket(SEAT));
  const { welfare } = compare({ players: [], knewCrowd: true, pricer });
  expect(Object.values(welfare)).toEqual([0, 0, 0, 0, 0]);
});

test('the best choice may be a bundle that the menu only quotes, and a tie is no slip', async () => {
  const market = createMarket({
    decimals: 0,
    items: [{ id: 'a' }, { id: 'b' }],
    segments: [{ id: 'fan', count: 1, values: [{ unitDemand: { a: 9 } }] }],
    policy: { kind: 'fixed-prices', prices: { a: 5, b: 7 } },
  });
  const pricer = await pricerOf(market);
  const situation = { segment: 0, turn: 0, remaining: [1, 1], toCome: [0] };
  const offer = { situation, ...pricer.menu(situation).listing };
  expect(offer.options.map(({ bundle }) => bundle)).not.toContainEqual([0, 1]);
  const bestOf = (values: ValuationSpec, bought?: Player['bought']) => {
    const player = { segment: 0, valuation: readValuation(market, values, ''), offer, bought };
    return compare({ players: [player], knewCrowd: false, pricer }).players[0].best;
  };
  expect(bestOf({ additive: { a: 20, b: 20 } })).toEqual({ bundle: [0, 1], price: 12, value: 40 });
  expect(bestOf({ unitDemand: { a: 5 } }, seatAt(5))?.bundle).toEqual([0]);
  expect(bestOf({ unitDemand: { a: 5 } })?.bundle).toEqual([]);
});

test('a dealt valuation of any kind, written out and read back, values every bundle as before', () => {
  const any = { uniform: [0, 50] as [number, number] };
  const market = createMarket({
    items: [{ id: 'a', stock: 2 }, { id: 'b' }, { id: 'c' }],
    segments: [
      {
        id: 'fan',
        count: 1,
        values: [
          { unitDemand: { a: any, c: any }, scale: any },
          { bids: [{ items: ['a', 'a', 'b'], value: any }], budget: any },
          { additive: { a: any, b: any }, budget: any },
          { xos: [{ a: any, b: any }, { c: any }] },
          { bids: [] },
        ],
      },
    ],
  });
  const bundles = feasibleBundles(market, fullStock(market), 100)!;
  const random = createRandom(1);
  for (let deal = 0; deal < 100; deal++) {
    const drawn = market.distributions[0].draw(random);
    const read = readValuation(market, specOf(market, drawn), '');
    expect(bundles.map((each) => valueOf(read, each))).toEqual(
      bundles.map((each) => valueOf(drawn, each)),
    );
  }
});

test('rounds add up in all, and for each person over the rounds that they played', () => {
  const round = { reached: 1, prophet: 4, prophetBound: 5, policy: 2, priceList: 3 };
  expect(Object.values(totalWelfare([round, round]))).toEqual([2, 8, 10, 4, 6]);

  const gaining = (gain: number) => ({ bundle: [0], price: 10, value: 10 + gain });
  const scores = scoresOf([
    { playerId: 'a', bought: gaining(-3), best: gaining(4) },
    { playerId: 'b', bought: gaining(0), best: null },
    { playerId: 'a', bought: gaining(5), best: gaining(5) },
  ]);
  expect(Object.fromEntries(scores)).toEqual({
    a: { rounds: 2, gain: 2, bestGain: 9 },
    b: { rounds: 1, gain: 0, bestGain: 0 },
  });
});

describe('what a bidder is told', () => {
  const welfare = {
    reached: '99.90',
    prophet: '100.00',
    prophetBound: '100.00',
    policy: '57.00',
    priceList: '100.00',
  };

  test('a share is never rounded up, and a share of a bound says so', () => {
    expect(shareOfBest(welfare, 'reached')).toBe('99%');
    expect(shareOfBest(welfare, 'policy')).toBe('57%');
    expect(shareOfBest({ ...welfare, prophetBound: '200.00' }, 'reached')).toBe('at least 49%');
    expect(shareOfBest({ ...welfare, prophetBound: '0.00' }, 'reached')).toBeUndefined();
  });

  test('a sale that fixed prices would have beaten says so', () => {
    const verdict = verdictOn({ welfare, bidders: 8, slips: 1 });
    expect(verdict).toContain('fixed prices would have done better');
    expect(verdict).toContain('1 of the 8 bidders did not get');
  });
});
