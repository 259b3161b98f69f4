import { bundleOf } from '../../src/engine/market/bundle.js';
import { readValuation } from '../../src/engine/market/distribution.js';
import { createMarket } from '../../src/engine/market/market.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { createRandom } from '../../src/engine/random.js';
import { priceMarket } from '../../src/index.js';
import { bundlesOf, randomMarket, randomValuation } from '../pricing/random-markets.js';

test('a new bidder gets the best of all bundles, and no quote tempts a sample', async () => {
  const random = createRandom('quotes');
  let unlisted = 0;
  for (let round = 0; round < 60; round++) {
    const spec = randomMarket(random);
    const market = createMarket(spec);
    const ids = market.items.map(({ id }) => id);
    const menu = (await priceMarket(spec)).menu();
    const isListed = (items: readonly string[]) =>
      menu.options.some((o) => `${o.items}` === `${items}`);
    const forSale = bundlesOf(ids).filter((items) => menu.quote(items) !== null);
    const values = spec.segments!.find(({ id }) => id === menu.segment)!.values as object[];
    const samples = values.map((sample) => ({ ...sample, weight: undefined }));

    for (const bidder of [...samples, randomValuation(ids, 100, random)]) {
      const valuation = readValuation(market, bidder, '');
      const surplus = (items: readonly string[]) =>
        valueOf(valuation, bundleOf(market, items, '')) - Number(menu.quote(items));
      const { items } = menu.choose(bidder);
      expect(surplus(items)).toBe(Math.max(...forSale.map(surplus)));
      if (samples.some((sample) => sample === bidder)) expect(isListed(items)).toBe(true);
      else if (!isListed(items)) unlisted++;
    }
  }
  expect(unlisted).toBeGreaterThan(10);
});

test('a bidder who adds up 200 items gets those worth their price, with none listed', async () => {
  const ids = Array.from({ length: 200 }, (_, at) => `item${at}`);
  const market = await priceMarket({
    items: ids.map((id) => ({ id, reserve: 10 })),
    segments: [{ id: 'all', count: 1, values: [{ bids: [] }] }],
  });
  const additive = Object.fromEntries(ids.map((id, at) => [id, at % 2 ? 11 : 9]));
  expect(market.menu().choose({ additive })).toEqual({
    items: ids.filter((_, at) => at % 2),
    price: '1000.00',
  });
});

test('what is sold has no quote, and a lottery sells only what it lists', async () => {
  const segments = [{ id: 'all', count: 2, values: [{ unitDemand: { a: 5 } }] }];
  const items = [{ id: 'a' }, { id: 'b' }];
  const after = [{ segment: 'all', items: ['a'] }];
  const { menu } = await priceMarket({ items, segments });
  expect(['a', 'b'].map((id) => menu({ after }).quote([id]))).toEqual([null, '0.01']);
  const lottery = await priceMarket({ items, segments, policy: { kind: 'lottery', chance: 0.5 } });
  expect(lottery.menu().quote(['b'])).toBeNull();
});
