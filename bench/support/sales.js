import { createPricer } from '../../dist/engine/pricing/pricer.js';
import { createRandom } from '../../dist/engine/random.js';
import { drawBidders } from '../../dist/rehearsal/play/bidders.js';
import { sellByMenus } from '../../dist/rehearsal/play/sellers.js';
import { estimate } from '../../dist/rehearsal/statistics.js';

/** Prices and plays whole sales to new bidders. The time is for one, with its share of the planning. */
export async function playSales(market, runs, engine) {
  const started = performance.now();
  const pricer = await createPricer(market, { seed: 1, engine });
  const sales = Array.from({ length: runs }, (_, run) => {
    const random = createRandom('bidders', run);
    return sellByMenus(pricer, drawBidders(market, market.distributions, random), random);
  });
  const mean = (goal) => estimate(sales.map((sale) => sale[goal] / 10 ** market.decimals));
  return {
    ms: (performance.now() - started) / runs,
    welfare: mean('welfare'),
    revenue: mean('revenue'),
    pricer,
  };
}

/** A mean as a percentage of a published figure, with its 95% interval. */
export const shareOf = ({ mean, stderr }, published) => ({
  value: (100 * mean) / published,
  margin: (196 * stderr) / published,
  unit: '%',
});
