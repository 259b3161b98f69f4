// Topaloglu's airline networks. They are not shipped: BENCH_AIRLINE names the folder that has them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMarket } from '../dist/engine/market/market.js';
import { onlineBound } from '../dist/engine/planning/online-bound.js';
import { createRandom } from '../dist/engine/random.js';
import { parseNetworkMarket } from '../dist/formats/airline/network-market.js';
import { playSales, shareOf } from './support/sales.js';

const PUBLISHED_BOUNDS = {
  'rm_200_4_1.0_4.0': 20_439,
  'rm_200_4_1.2_8.0': 31_737,
  'rm_200_4_1.6_8.0': 29_413,
  'rm_200_8_1.0_8.0': 30_490,
  'rm_200_8_1.6_8.0': 26_661,
  'rm_600_4_1.0_4.0': 30_995,
};

export default async function ({ report, quick }) {
  const folder = process.env.BENCH_AIRLINE;
  if (!folder) return console.log('  Left out: set BENCH_AIRLINE to the folder with the networks.');
  const marketOf = (name) =>
    createMarket(parseNetworkMarket(readFileSync(join(folder, `${name}.txt`), 'utf8'), name));

  const first = marketOf('rm_200_4_1.0_4.0');
  const against = { name: 'engine 1', value: (await playSales(first, 2, '1')).ms };
  report({
    work: 'a sale, of 20',
    value: (await playSales(first, 20)).ms,
    unit: 'ms',
    against,
    target: { faster: 20 },
  });

  const shares = [];
  for (const [name, published] of Object.entries(PUBLISHED_BOUNDS)) {
    const market = marketOf(name);
    const { welfare, pricer } = await playSales(market, quick ? 50 : 500);
    shares.push(shareOf(welfare, published));
    report({ work: `${name}: of the published bound`, ...shares.at(-1) });
    const own =
      onlineBound(market, pricer.setting.samples, createRandom(1)).welfare / 10 ** market.decimals;
    report({
      work: "  Sibyl's own bound, of that",
      value: (100 * own) / published,
      margin: 0,
      unit: '%',
    });
  }
  const mean = (key) => shares.reduce((sum, share) => sum + share[key], 0) / shares.length;
  // The networks draw on the same random numbers, so their errors may not cancel.
  report({
    work: 'the mean of the six',
    value: mean('value'),
    margin: mean('margin'),
    unit: '%',
    target: { atLeast: 98 },
  });
}
