import { correctedSpecs } from '../../src/engine/learning/corrected-specs.js';
import { heard } from '../../src/engine/learning/probit.js';
import { describeLearnt } from '../../src/engine/learning/wording.js';
import { normalDensity, normalQuantile, normalShare } from '../../src/engine/normal.js';
import { Pricer } from '../../src/engine/pricing/pricer.js';
import { priceMarket } from '../../src/index.js';
import { samplesOf, seats, sell } from './seats.js';

const walkAways = (count: number, rest = {}) =>
  Array.from({ length: count }, () => ({ segment: 'fan', items: [], ...rest }));

test('the normal distribution has its tabled values', () => {
  expect(normalShare(1.959964)).toBeCloseTo(0.975, 6);
  expect(normalQuantile(0.001)).toBeCloseTo(-3.0902, 3);
  expect(normalQuantile(0.5)).toBeCloseTo(0, 6);
});

test.each([true, false])('an answer of %s gives the moments that integration gives', (isYes) => {
  const [mean, deviation, base, slope] = [0.2, 0.5, -0.4, 2];
  const moments = [0, 0, 0];
  for (let z = -8; z < 8; z += 0.001) {
    const level = mean + deviation * z;
    const yes = 0.01 + 0.97 * normalShare(base + slope * level);
    for (const power of [0, 1, 2])
      moments[power] += 0.001 * normalDensity(z) * (isYes ? yes : 1 - yes) * level ** power;
  }
  const { chance, beliefs } = heard({ isYes, base, strayYes: 0.01, strayNo: 0.02 }, [
    { belief: [mean, deviation ** 2], slope, weight: 1 },
  ]);
  const after = moments[1] / moments[0];
  expect([chance, ...beliefs[0]]).toEqual(
    [moments[0], after, moments[2] / moments[0] - after ** 2].map((each) =>
      expect.closeTo(each, 4),
    ),
  );
});

test.each([0.5, 1, 2])(
  'bidders who value a seat at %d times the samples are found to',
  async (factor) => {
    const sale = await priceMarket(seats(300));
    const { likely, low, high } = sale.menu({
      after: sell(sale, 200, () => ['fan', 'seat', 40 * factor]),
    }).learnt!.values;
    expect(likely / factor).toBeCloseTo(1, 0.7);
    expect([low <= factor, factor <= high, high / low < 1.25]).toEqual([true, true, true]);
  },
);

test('the one item that is off is found, and the others keep their samples', async () => {
  const ids = ['a', 'b', 'c'];
  const sale = await priceMarket({
    items: ids.map((id) => ({ id, stock: 50 })),
    segments: [{ id: 'fan', count: 450, values: ids.flatMap((id) => samplesOf(id, 40, 30)) }],
    learning: true,
  });
  const after = sell(sale, 300, (turn) => ['fan', ids[turn % 3], turn % 3 === 1 ? 20 : 40]);
  const factors = sale.menu({ after }).learnt!.items.map(({ likely }) => likely);
  expect(factors).toEqual([1, 0.5, 1].map((factor) => expect.closeTo(factor, 0.7)));
});

test('so is the one segment', async () => {
  const segments = ['old', 'young'].map((id) => ({
    id,
    count: 150,
    values: samplesOf('seat', 40),
  }));
  const sale = await priceMarket(seats(300, { segments, policy: { kind: 'lookahead' } }));
  const after = sell(sale, 200, (turn) => (turn % 2 ? ['young', 'seat', 20] : ['old', 'seat', 40]));
  const factors = sale.menu({ segment: 'old', after }).learnt!.segments.map(({ likely }) => likely);
  expect(factors).toEqual([1, 0.5].map((factor) => expect.closeTo(factor, 0.7)));
});

test('turns that ran out teach nothing, so the prices are those of a market that does not learn', async () => {
  const [learning, plain] = await Promise.all(
    [true, false].map((on) => priceMarket(seats(90, { learning: on }))),
  );
  const after = walkAways(20, { answered: false });
  expect(learning.menu({ after }).options).toEqual(plain.menu({ after }).options);
  expect(Number(learning.menu({ after: walkAways(20) }).quote(['seat']))).toBeLessThan(
    0.8 * Number(plain.menu({ after }).quote(['seat'])),
  );
});

test('people who walk away on purpose pull prices down only to the bound, or to the reserve', async () => {
  const values = [{ unitDemand: { seat: 100 } }];
  const priceAfter = async (reserve: number, learning: any) => {
    const spec = seats(90, {
      items: [{ id: 'seat', reserve }],
      segments: [{ id: 'fan', count: 900, values }],
      learning,
    });
    return Number(
      (await priceMarket({ ...spec, policy: { kind: 'revenue' } }))
        .menu({ after: walkAways(400) })
        .quote(['seat']),
    );
  };
  expect(await priceAfter(0, { maxFactor: 2 })).toBeCloseTo(100 * Math.exp(-0.68), 1);
  expect(await priceAfter(0, { maxFactor: 1 })).toBeCloseTo(100, 1);
  expect(await priceAfter(70, true)).toBeGreaterThanOrEqual(70);
  expect(await priceAfter(70, true)).toBeLessThan(72);
});

test.each([
  { kind: 'lottery', chance: 0.3 },
  { kind: 'fair-share', minWinRate: { fan: 0.2 } },
  { kind: 'magician' },
])('under $kind, prices follow the bidders down', async (policy) => {
  const sale = await priceMarket(seats(30, { policy }));
  const [silent, refused] = [false, true].map((answered) =>
    Number(sale.menu({ after: walkAways(12, { answered }) }).quote(['seat'])),
  );
  expect(refused).toBeLessThan(0.8 * silent);
});

test('a promise that the corrected samples cannot keep leaves the opening plan, and a warning', async () => {
  const policy = { kind: 'fair-share', minWinRate: { fan: 0.3 } };
  const sale = await priceMarket(
    seats(30, { policy, items: [{ id: 'seat', stock: 10, reserve: 40 }] }),
  );
  expect(sale.menu({ after: walkAways(20) }).warnings).toEqual([
    expect.stringContaining('keeps its opening plan'),
  ]);
});

describe('a growing history', () => {
  test('is priced one turn at a time, and gives what a fresh start gives', async () => {
    const sale = await priceMarket(seats(90));
    const menus = jest.spyOn(Pricer.prototype, 'menu');
    const after = sell(sale, 40, () => ['fan', 'seat', 25]);
    expect(menus).toHaveBeenCalledTimes(40 + 39);
    menus.mockRestore();
    expect(sale.menu({ after }).options).toEqual(
      (await priceMarket(seats(90))).menu({ after }).options,
    );
  });

  test('may be changed anywhere between calls', async () => {
    const [sale, fresh] = await Promise.all([priceMarket(seats(90)), priceMarket(seats(90))]);
    const after: any[] = walkAways(10);
    const before = sale.menu({ after }).options;
    after[2].items.push('seat');
    expect(sale.menu({ after }).options).toEqual(fresh.menu({ after }).options);
    expect(sale.menu({ after }).options).not.toEqual(before);
  });

  test.each([
    [{ elapsed: 1.5 }, /^arrival\.elapsed: /],
    [
      { after: [...walkAways(1), { segment: 'fan', items: [], elapsed: -1 }] },
      /^arrival\.after\[1\]\.elapsed: /,
    ],
    [
      { after: [{ segment: 'fan', items: ['seat'], answered: false }] },
      /^after\[0\]: .*not answered/,
    ],
  ])('is refused for %j', async (arrival, message) => {
    const sale = await priceMarket(seats(90));
    expect(() => sale.menu(arrival)).toThrow(message);
  });
});

test('corrected samples scale every amount of money, and nothing else', () => {
  const vocabulary = { items: [{ id: 'a' }, { id: 'b' }], decimals: 0 };
  // 35 ticks are 2.0138 times.
  const correction = { level: 0, items: [35, 0], segments: [] };
  const specs = [
    {
      additive: { a: { lognormal: { median: 1000, sigma: 0.5 } }, b: '70' },
      budget: 1000,
      weight: 3,
    },
    {
      bids: [{ items: ['a', 'b'], value: { uniform: [100, 1000] as [number, number] } }],
      scale: 2,
    },
  ];
  expect(correctedSpecs(vocabulary, specs, correction, 0)).toEqual([
    {
      additive: { a: { lognormal: { median: 2014, sigma: 0.5 } }, b: 70 },
      budget: 1507,
      weight: 3,
    },
    { bids: [{ items: ['a', 'b'], value: { uniform: [151, 1507] } }], scale: 2 },
  ]);
});

test("what has been learnt is put in a seller's words", () => {
  const about = (likely: number) => ({ likely, low: likely - 0.1, high: likely + 0.1 });
  const items = [
    { id: 'booth', ...about(0.75) },
    { id: 'talk', ...about(1.02) },
  ];
  const bidders = { expected: 40, likely: 60, low: 50, high: 75 };
  expect(
    describeLearnt({ answers: 9, values: about(1), items, segments: [], bidders }, (id) =>
      id.toUpperCase(),
    ),
  ).toEqual([
    {
      text: 'On the whole, bidders value things about as your samples say.',
      range: 'Very likely from 10% below to 10% above.',
    },
    {
      text: 'Bidders value “BOOTH” about 25% below your samples.',
      range: 'Very likely from 35% below to 15% below.',
    },
    {
      text: 'About 60 will have come by the close, and you expected 40.',
      range: 'Very likely from 50 to 75.',
    },
  ]);
});
