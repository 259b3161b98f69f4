// A cold menu is the first of its auction: it includes preparing the policy.
import { createMarket } from '../dist/engine/market/market.js';
import { PastTurns } from '../dist/engine/pricing/past-turns.js';
import { createPricer } from '../dist/engine/pricing/pricer.js';
import { rehearseOnAllCores } from '../dist/workers/rehearse.js';
import { patchesMarket, seatsMarket, warehouseMarket } from './support/markets.js';

export default async function ({ report, time }) {
  for (const [work, spec, atMost] of [
    ['cold menu: 30 items, 25 bidders, 3,000 samples', patchesMarket(), 300],
    ['cold menu: 1,000 items and bidders, 100,000 samples', warehouseMarket(), 2000],
  ]) {
    const market = createMarket(spec);
    const value = await time(async () => {
      const pricer = await createPricer(market, { seed: 1 });
      pricer.menu(new PastTurns(pricer).at({}).situation);
    });
    report({ work, value, unit: 'ms', target: { atMost } });
  }

  const [{ parallel }] = await rehearseOnAllCores({ market: seatsMarket(), runs: 20 });
  const seats = 'rehearsed, 500 seats, 1,000 bidders, 50 parallel turns';
  report({ work: `${seats}: speed-up`, value: parallel.speedUp, target: { atLeast: 25 } });
  const kept = 100 * parallel.welfareKept;
  report({ work: `${seats}: welfare`, value: kept, unit: '%', target: { atLeast: 99 } });
}
