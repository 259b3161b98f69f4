// The 1,000-item market, rehearsed and then run live. Each auction prices 1,000 different menus.
import { bundleOf } from '../dist/engine/market/bundle.js';
import { readValuation } from '../dist/engine/market/distribution.js';
import { createMarket } from '../dist/engine/market/market.js';
import { valueOf } from '../dist/engine/market/valuation.js';
import { itemPrices } from '../dist/rehearsal/play/fixed-prices.js';
import { sellAtFixedPrices } from '../dist/rehearsal/play/sellers.js';
import { rehearseOnAllCores } from '../dist/workers/rehearse.js';
import { queueUp } from './support/bidders.js';
import { warehouseMarket } from './support/markets.js';
import { withRig } from './support/rig.js';

const BIDDERS = 1000;

export default async function ({ report, quick }) {
  if (quick) return;
  // The bidders are not among the samples that the prices are fitted to.
  const spec = warehouseMarket({ samples: 100_000 + 20 * BIDDERS });
  const [segment] = spec.segments;
  const unseen = segment.values.splice(100_000);
  const against = { ...spec, segments: [{ ...segment, values: unseen }] };

  let started = performance.now();
  const minutes = () => (performance.now() - started) / 60_000;
  const [{ welfare, priceList }] = await rehearseOnAllCores({ market: spec, against, runs: 2 });
  report({ work: 'two rehearsed runs', value: minutes(), unit: 'min' });
  const overList = { work: 'rehearsed welfare over the best price list', target: { atLeast: 1 } };
  report({ ...overList, value: welfare.posted.mean / welfare.bestPriceList.mean });
  report({
    work: "rehearsed welfare over the prophet's bound",
    value: welfare.posted.mean / welfare.prophet.mean,
  });

  const market = createMarket(spec);
  const lodged = unseen.slice(0, BIDDERS);
  const bidders = lodged.map((values) => ({
    segment: 0,
    valuation: readValuation(market, values, 'bidder'),
  }));
  const allocations = await withRig(async (rig) => {
    const server = await rig.startServer();
    const auction = await server.createAuction(spec);
    for (const [at, token] of (await auction.invite(BIDDERS)).entries()) {
      await queueUp([server.url], [token], [lodged[at]]);
    }
    started = performance.now();
    await auction.open().then(auction.closed);
    return auction.allocations();
  });
  report({ work: `live auction of ${allocations.length} turns`, value: minutes(), unit: 'min' });
  const live = allocations.reduce(
    (sum, { items }, at) => sum + valueOf(bidders[at].valuation, bundleOf(market, items, 'items')),
    0,
  );
  const list = itemPrices(priceList.map(({ forWelfare }) => Math.round(100 * forWelfare)));
  const listed = sellAtFixedPrices(market, bidders, list).welfare;
  report({ ...overList, work: 'live welfare over the best price list', value: live / listed });
}
