// `revenue` beside the best known figures, and beside the best menus by enumeration.
import { createMarket } from '../dist/engine/market/market.js';
import { createRandom } from '../dist/engine/random.js';
import { priceMarket } from '../dist/index.js';
import { BUYERS, postedRevenue, smallSale } from '../test/planning/small-sales.js';
import { playSales, shareOf } from './support/sales.js';

/** Bidders, items, their values, the best known revenue, and the sales to play. */
const PUBLISHED = [
  [1, 2, 'additive', 0.5492, 400_000],
  [1, 6, 'additive', 1.9427, 200_000],
  [1, 10, 'additive', 3.4775, 100_000],
  [5, 5, 'additive', 3.1283, 40_000],
  [5, 5, 'unitDemand', 2.4348, 40_000],
  [10, 10, 'additive', 7.6, 1_200],
  [10, 10, 'unitDemand', 6.001, 1_200],
  [20, 20, 'additive', 17.15, 60],
];

export default async function ({ report, quick }) {
  for (const [count, items, kind, best, runs] of quick ? PUBLISHED.slice(0, 5) : PUBLISHED) {
    const amounts = Array.from({ length: items }, (_, at) => [`item${at}`, { uniform: [0, 1] }]);
    const market = createMarket({
      decimals: 4,
      segments: [{ id: 'all', count, values: [{ [kind]: Object.fromEntries(amounts) }] }],
      policy: { kind: 'revenue' },
    });
    const { revenue } = await playSales(market, runs);
    report({
      work: `${count} x ${items}, ${kind}, of ${best}`,
      ...shareOf(revenue, best),
      target: { atLeast: items > 10 ? 98 : 99 },
    });
  }

  for (const buyers of BUYERS) {
    const shares = [];
    for (let seed = 0; seed < 200; seed++) {
      const { market, best } = smallSale(createRandom('bench', seed), buyers, 16);
      shares.push(
        (100 * postedRevenue(await priceMarket(market), market.segments[0].count)) / best,
      );
    }
    const show = (which, value, atLeast) =>
      report({
        work: `of the best menus, ${buyers} buyers: ${which}`,
        value,
        unit: '%',
        target: { atLeast },
      });
    show('mean', shares.reduce((sum, share) => sum + share) / shares.length, 98);
    show('least', Math.min(...shares), 90);
  }
}
