import { createRehearsal } from '../../src/rehearsal/rehearsal.js';
import { rehearse, type Estimate, type MarketSpec, type RehearsalPlan } from '../../src/index.js';
import { evenlySpread } from '../planning/markets.js';

function expectAbout({ mean, stderr }: Estimate, expected: number) {
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual(3.5 * stderr + 1e-9);
}

const worth = (...values: number[]) => values.map((a) => ({ unitDemand: { a } }));
const oneSegment = (count: number, values: number[]): MarketSpec => ({
  segments: [{ id: 'all', count, values: worth(...values) }],
});

test('three uniform bidders on one item give the closed forms for every way of selling', async () => {
  const [report] = await rehearse({ market: evenlySpread(3), runs: 6000 });
  expectAbout(report.welfare.posted, 69.53);
  expectAbout(report.welfare.policy, 69.53);
  expectAbout(report.welfare.prophet, 75);
  expectAbout(report.welfare.firstCome, 50);
  expectAbout(report.revenue.posted, 0.375 * 62.5 + 0.625 * 0.5 * 50);
  // At a flat price p the welfare is (1 - p^3)(1 + p)/2 and the revenue p(1 - p^3).
  expectAbout(report.welfare.bestFlatPrice, 65.9);
  expectAbout(report.revenue.bestFlatPrice, 47.25);
  expect(report.segments[0].winRate.posted).toBeCloseTo(1 / 3, 9);
  expect(report.sellThrough.prophet.mean).toBe(1);
  expect(report).toMatchObject({ policy: { ran: 'optimal' }, prophetBounded: 0 });
  expect(report.oddsError.mean).toBeLessThan(1e-4);
  // The highest of three uniform values has variance 3/80.
  expect(report.welfare.prophet.stderr).toBeCloseTo(100 * Math.sqrt(3 / 80 / 6000), 1);
});

test('welfare is net of reserves, and revenue is not', async () => {
  const market = { ...oneSegment(1, [30]), items: [{ id: 'a', reserve: 12 }] };
  const [{ welfare, revenue }] = await rehearse({ market, runs: 2 });
  expect(Object.values(welfare).map(({ mean }) => mean)).toEqual(Array(6).fill(18));
  expect([revenue.firstCome.mean, revenue.bestFlatPrice.mean]).toEqual([12, 30]);
});

test('policies are compared on the same bidders', async () => {
  const policies = [{ kind: 'first-come' }, { kind: 'lottery', chance: 0.25 }];
  const [first, lottery] = await rehearse({ market: evenlySpread(1), policies, runs: 4000 });
  expect(first.welfare.posted).toEqual(lottery.welfare.firstCome);
  expectAbout(lottery.welfare.posted, 21.875);
  expectAbout(lottery.welfare.policy, 12.5);
});

test('an unknown order is a random one', async () => {
  const segments = [10, 20].map((value) => ({
    id: `worth${value}`,
    count: 1,
    values: worth(value),
  }));
  const [report] = await rehearse({ market: { segments }, runs: 1000 });
  expectAbout(report.welfare.firstCome, 15);
  expect(report.segments.map(({ winRate }) => winRate.posted)).toEqual([0, 1]);
});

test('a run is the same whichever runs came before it, and differs with the seed', async () => {
  const plan = { market: { ...evenlySpread(5), policy: { kind: 'secretary' } }, runs: 3 };
  const [a, b, other] = [plan, plan, { ...plan, seed: 2 }].map((each) => createRehearsal(each));
  const forwards = await a.run(0, 3);
  for (const run of [2, 1, 0]) expect(await b.run(run, run + 1)).toEqual([forwards[run]]);
  expect(await other.run(0, 3)).not.toEqual(forwards);
});

test('against draws the bidders from another market, and the odds error shows the gap', async () => {
  const market = { ...evenlySpread(1), policy: { kind: 'lottery', chance: 0.25 } };
  const [report] = await rehearse({ market, against: oneSegment(9, [90]), runs: 20 });
  expect(report.welfare.posted.mean).toBe(90);
  expect(report.oddsError.mean).toBeCloseTo(0.75, 9);
});

test('a holdout prices on some samples and draws its bidders from the others', async () => {
  const market = { ...oneSegment(1, [10, 20]), policy: { kind: 'revenue' } };
  const [{ welfare, revenue }] = await rehearse({ market, holdout: 0.5, runs: 24 });
  // Priced on 10, a bidder at 20 pays 10. Priced on 20, a bidder at 10 pays nothing.
  expect(revenue.posted.mean).toBeCloseTo(welfare.prophet.mean - 10, 9);
  expect(revenue.bestPriceList).toEqual(revenue.posted);
  // The splits differ, though the runs of one split do not.
  expect(revenue.posted.stderr).toBeGreaterThan(4);
});

test('parallel turns end a sale sooner, and the report gives what they cost', async () => {
  const market = { ...evenlySpread(100, 50), maxUnitsPerBidder: 1, parallelTurns: 5 };
  const [{ parallel }] = await rehearse({ market, runs: 5 });
  expect(parallel!.speedUp).toBeGreaterThan(4);
  expect(parallel!.speedUp).toBeLessThan(5.5);
  expect(parallel!.welfareKept).toBeCloseTo(1, 1);
});

test('with no cap on units an offer covers all the stock, so turns cannot overlap', async () => {
  const market = { ...evenlySpread(60, 30), parallelTurns: 5 };
  const [{ parallel }] = await rehearse({ market, runs: 5 });
  expect(parallel!.speedUp).toBeCloseTo(1, 0);
  expect(parallel!.welfareKept).toBe(1);
});

test.each<[Partial<RehearsalPlan>, RegExp]>([
  [{ runs: 0 }, /^runs: .*found 0/],
  [{ holdout: 1 }, /^holdout: .*between 0 and 1/],
  [{ holdout: 0.5, market: oneSegment(1, [5]) }, /^holdout: segment "all" has one sample/],
  [{ holdout: 0.5, against: oneSegment(1, [5]) }, /not both/],
  [{ against: { segments: [{ id: 'x', count: 1, values: worth(1) }] } }, /no segment "all"/],
  [{ policies: [{ kind: 'nope' }] }, /unknown policy "nope"/],
  [{ policies: ['revenue'] as any }, /^plan.policies\[0\]: expected object/],
  [{ policy: { kind: 'revenue' } } as any, /^plan: unknown key "policy"/],
  [
    {
      market: { ...oneSegment(1, [5]), currency: 'USD' },
      against: { ...oneSegment(1, [5]), currency: 'JPY' },
    },
    /^against: that market is in JPY, and this in USD/,
  ],
])('a wrong plan is refused with its cause: %#', async (change, message) => {
  await expect(rehearse({ market: oneSegment(1, [5, 6]), runs: 1, ...change })).rejects.toThrow(
    message,
  );
});
