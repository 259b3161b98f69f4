// Whole sales, priced by the newest engine and by engine 1, which is the first release's.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createMarket } from '../dist/engine/market/market.js';
import { loadExample } from '../dist/formats/markets/examples.js';
import { patchesMarket, warehouseMarket } from './support/markets.js';
import { playSales } from './support/sales.js';

export default async function ({ report, quick }) {
  for (const [work, spec, runs, faster] of [
    ['liquidation: a sale, of 20', await loadExample('liquidation'), 20, 20],
    ['30 items in bundles: a sale, of 200', patchesMarket(), 200, 10],
  ]) {
    const market = createMarket(spec);
    const against = { name: 'engine 1', value: (await playSales(market, runs / 10, '1')).ms };
    report({
      work,
      value: (await playSales(market, runs)).ms,
      unit: 'ms',
      against,
      target: { faster },
    });
  }

  const base = { items: 100, bidders: 100, samples: 10_000 };
  const saleOf = async (size) => (await playSales(createMarket(warehouseMarket(size)), 1)).ms;
  await saleOf(base);
  const against = { name: 'a tenth', value: await saleOf(base) };
  for (const [key, count] of Object.entries(base)) {
    const value = await saleOf({ ...base, [key]: 10 * count });
    report({
      work: `a planned sale with ten times the ${key}`,
      value,
      unit: 'ms',
      against,
      target: { times: 12 },
    });
  }

  for (const file of quick
    ? []
    : readdirSync('examples').filter((name) => name.endsWith('.yaml'))) {
    const started = performance.now();
    const { status } = spawnSync(process.execPath, [
      'dist/cli/main.js',
      'simulate',
      `examples/${file}`,
    ]);
    if (status !== 0) throw new Error(`the rehearsal of ${file} failed`);
    report({
      work: `sibyl simulate ${file}`,
      value: (performance.now() - started) / 1000,
      unit: 's',
      target: { atMost: 30 },
    });
  }
}
