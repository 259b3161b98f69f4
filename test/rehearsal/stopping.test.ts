import type { MarketSpec } from '../../src/engine/market/spec.js';
import { rehearseOnAllCores } from '../../src/workers/rehearse.js';

const market = (count: number, stock: number): MarketSpec => ({
  items: [{ id: 'a', stock }],
  segments: [{ id: 'all', count, values: [70, 80, 90, 100].map((a) => ({ unitDemand: { a } })) }],
  policy: { kind: 'first-come' },
});

test('it stops at the first look with tight intervals, whatever the threads', async () => {
  // A sale's deviation is 13% of its mean over the root of 4 units, so 1% needs 166 runs.
  const plan = { market: market(4, 4), runs: 1000 };
  const [one, two] = await Promise.all(
    [1, 2].map((threads) => rehearseOnAllCores(plan, { threads, mayStop: true })),
  );
  expect(one[0].runs).toBe(200);
  expect(two).toEqual(one);
});

test('it plays every run while the intervals stay wide', async () => {
  const [{ runs }] = await rehearseOnAllCores(
    { market: market(1, 1), runs: 250 },
    { threads: 1, mayStop: true },
  );
  expect(runs).toBe(250);
});
