import { readValuation } from '../../src/engine/market/distribution.js';
import { createMarket } from '../../src/engine/market/market.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { rehearse, type Estimate, type MarketSpec, type RehearsalPlan } from '../../src/index.js';
import { sellOverTime } from '../../src/rehearsal/play/timed-sale.js';
import { createRehearsal } from '../../src/rehearsal/rehearsal.js';
import { evenlySpread } from '../planning/markets.js';

function expectAbout({ mean, stderr }: Estimate, expected: number) {
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual(3.5 * stderr + 1e-9);
  expect(stderr).toBeLessThan(Math.abs(expected) / 8);
}

async function play(plan: RehearsalPlan) {
  const [report] = await rehearse({ format: 'walk-in', crowdSpread: 0, ...plan });
  const [queue, draw, walkIn] = report.formats!.played;
  return { report, queue, draw, walkIn };
}

/** Bidders who are all alike, and are served as they come. */
const alike = (count: number, unitDemand: Record<string, number>, stock = 1): MarketSpec => ({
  items: Object.keys(unitDemand).map((id) => ({ id, stock, reserve: 1 })),
  segments: [{ id: 'all', count, values: [{ unitDemand }] }],
  policy: { kind: 'first-come' },
});

test('with no overlap, a walk-in sale and a queue are the plain sale', async () => {
  const { report, queue, walkIn } = await play({
    market: evenlySpread(5, 2),
    runs: 40,
    thinkTime: 0,
  });
  for (const figures of [queue, walkIn]) {
    expect(figures).toMatchObject({
      welfare: report.welfare.posted,
      revenue: report.revenue.posted,
      wait: { mean: 0 },
      lostRace: { mean: 0 },
    });
  }
  expect(report.formats!.bestPriceList.revenue).toEqual(report.revenue.bestPriceList);
});

test('asking for a format changes no other figure', async () => {
  const plan = { market: { ...evenlySpread(4, 2), learning: true, parallelTurns: 2 }, runs: 4 };
  const [{ formats, ...others }] = await rehearse({ ...plan, format: 'draw' });
  expect(formats).toMatchObject({ chosen: 'draw', runs: 4, thinkTime: 0.02, crowdSpread: 0.5 });
  expect([others]).toEqual(await rehearse(plan));
});

test('two bidders wait and race as often as their arrivals overlap', async () => {
  const t = 0.4;
  const market = alike(2, { a: 31, b: 11 });
  const { queue, draw, walkIn } = await play({ market, runs: 500, thinkTime: t });
  // The gap between the arrivals has density 2(1 - g), and the first thinks for T, uniform on t/2 to 3t/2.
  const [square, cube] = [(13 / 12) * t ** 2, (5 / 4) * t ** 3];
  expectAbout(walkIn.lostRace, (2 * t - square) / 2);
  expectAbout(draw.wait, t / 2);
  // The second is never served if both come within T of the closing.
  expectAbout(queue.unserved, square / 2);
  expectAbout(queue.wait, (square - cube) / 2);
  // Whoever loses the race takes the other item.
  expect(walkIn.welfare).toEqual({ mean: 40, stderr: 0 });
});

test('a queue that is too slow leaves bidders unserved, and a walk-in sale serves them all', async () => {
  const { draw, walkIn } = await play({ market: alike(10, { a: 2 }, 10), runs: 60, thinkTime: 1 });
  // The first of the draw is served, and the second if the first took under the whole period.
  expectAbout(draw.welfare, 1.5);
  expectAbout(draw.unserved, 0.85);
  expect(walkIn.welfare.mean).toBe(10);
  expectAbout(draw.welfareGain, 8.5);
});

test('a draw knows how many have come, where a queue holds out for more', async () => {
  const values = [10, 30].map((a) => ({ unitDemand: { a } }));
  const market = { segments: [{ id: 'all', count: 2, values }] };
  const { queue, draw } = await play({ market, runs: 600, thinkTime: 0, crowdSpread: 1 });
  // From 0 to 4 come, with chances 1/8, 1/4, 1/4, 1/4 and 1/8. A draw sells at 10 only to the last.
  expectAbout(draw.welfare, (20 + 25 + 27.5) / 4 + 28.75 / 8);
  // A queue expects two: it turns down a first bidder at 10, and sells to the second.
  expectAbout(queue.welfare, 15 / 4 + (25 * 5) / 8);
});

test('a market that learns is given the clock, and not the number who will come', async () => {
  const market = createMarket({ ...evenlySpread(6), learning: true });
  const pricer = await createPricer(market, { seed: 1 });
  const valuation = readValuation(market, { unitDemand: { a: 40 } }, 'values');
  const unitsSold = (format: 'walk-in' | 'draw', elapsed: number) =>
    sellOverTime(pricer, format, [{ segment: 0, valuation, elapsed, timeToThink: 0 }], 1).units;
  // One bidder comes, with a value below the mean: worth selling to only if nobody can follow.
  expect(unitsSold('walk-in', 0.01)).toBe(0);
  expect(unitsSold('walk-in', 0.99)).toBe(1);
  expect(unitsSold('draw', 0.01)).toBe(1);
});

test('a run of the formats is the same whichever runs came before it', async () => {
  const market = { ...evenlySpread(5, 2), policy: { kind: 'lottery', chance: 0.5 } };
  const [a, b] = [1, 2].map(() =>
    createRehearsal({ market, runs: 3, format: 'walk-in', thinkTime: 0.3 }),
  );
  const forwards = await a.run(0, 3);
  for (const run of [2, 1, 0]) expect(await b.run(run, run + 1)).toEqual([forwards[run]]);
});

const ORDERED = { ...alike(2, { a: 31, b: 11 }), order: ['all', 'all'] };

test('a market with an order is played as a queue alone, to just its own bidders', async () => {
  const [{ formats }] = await rehearse({ market: ORDERED, runs: 5, format: 'queue', thinkTime: 0 });
  expect(formats).toMatchObject({
    crowdSpread: 0,
    played: [{ format: 'queue', welfare: { mean: 40 } }],
  });
});

test.each<[Partial<RehearsalPlan>, RegExp]>([
  [{ format: 'draw' }, /^format: the market has an order of its own/],
  [{ format: 'queue', crowdSpread: 0.5 }, /^crowdSpread: the market's order says who comes/],
  [{ format: 'queue', thinkTime: 2 }, /^thinkTime: expected a share from 0 to 1/],
  [{ thinkTime: 0.1 }, /^thinkTime: this applies only with a format/],
  [{ format: 'raffle' as never }, /^plan.format: /],
])('%j is refused with its cause', async (change, message) => {
  await expect(rehearse({ market: ORDERED, runs: 1, ...change })).rejects.toThrow(message);
});
