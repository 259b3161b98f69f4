import { readdirSync, readFileSync } from 'node:fs';
import { createMarket } from '../../src/engine/market/market.js';
import { describePolicies } from '../../src/engine/policies/table.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { drawBidders } from '../../src/engine/rehearsal/sale.js';
import { sellByMenus, sellInHindsight } from '../../src/engine/rehearsal/sellers.js';
import { loadExample } from '../../src/formats/examples.js';

const ids = readdirSync('examples').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

test('every policy has an example', async () => {
  const markets = await Promise.all(ids.map(loadExample));
  const shown = new Set(markets.map(({ policy }) => policy?.kind));
  expect(describePolicies().filter(({ kind }) => !shown.has(kind))).toEqual([]);
});

test.each(ids)('the example %s says that it is made up, and runs', async (id) => {
  expect(readFileSync(`examples/${id}.yaml`, 'utf8')).toMatch(/^#.* made up/m);
  const spec = await loadExample(id);
  const market = createMarket({ ...spec, pricing: { ...spec.pricing, samples: 200 } });
  const pricer = await createPricer(market, { seed: 1 });
  const random = createRandom(id);
  const bidders = drawBidders(market, market.distributions, random);
  const prophet = sellInHindsight(market, bidders, pricer.setting.highs);
  expect(prophet.welfare).toBeGreaterThan(0);
  expect(sellByMenus(pricer, bidders, random, () => {}).welfare).toBeLessThanOrEqual(
    prophet.welfare,
  );
});
