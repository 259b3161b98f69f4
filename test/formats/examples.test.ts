import { readdirSync, readFileSync } from 'node:fs';
import { describePolicies } from '../../src/engine/versions/policy-table.js';
import { rehearse } from '../../src/rehearsal/rehearsal.js';
import { loadExample } from '../../src/formats/markets/examples.js';

const ids = readdirSync('examples').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

test('every policy has an example', async () => {
  const markets = await Promise.all(ids.map(loadExample));
  const shown = new Set(markets.map(({ policy }) => policy?.kind));
  expect(describePolicies().filter(({ kind }) => !shown.has(kind))).toEqual([]);
});

test.each(ids)('the example %s says that it is made up, and runs', async (id) => {
  expect(readFileSync(`examples/${id}.yaml`, 'utf8')).toMatch(/^#.* made up/m);
  const market = await loadExample(id);
  const pricing = { ...market.pricing, samples: 60 };
  const [{ welfare, parallel }] = await rehearse({ market: { ...market, pricing }, runs: 1 });
  expect(welfare.prophet.mean).toBeGreaterThan(0);
  expect(welfare.posted.mean).toBeLessThanOrEqual(welfare.prophet.mean);
  expect(parallel?.turns).toBe(market.parallelTurns);
});
