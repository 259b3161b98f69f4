import { expectedBidders } from '../../src/engine/market/catalogue.js';
import type { PastTurn, Situation } from '../../src/engine/market/situation.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import { fits } from '../../src/engine/market/stock.js';
import { offerOptions } from '../../src/engine/pricing/offer.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { pricerOf } from '../pricing/small-markets.js';
import { situationAfter } from './exact-sale.js';
import {
  randomBundles,
  randomElements,
  randomGraph,
  randomNested,
  randomOneItem,
  randomSubadditive,
  randomXos,
} from './instances.js';

const unordered = (spec: MarketSpec): MarketSpec => ({ ...spec, order: undefined });

/** Twice the expected bidders, of any segments in any order, a third of them absent. */
function straySale(pricer: Pricer, sale: number): Situation[] {
  const { market } = pricer.setting;
  const random = createRandom('stray', sale);
  const history: PastTurn[] = [];
  return Array.from({ length: 2 * expectedBidders(market) }, (_, turn) => {
    const segment = Math.floor(random() * market.segments.length);
    const situation = situationAfter(market, [...history], segment);
    const menu = pricer.menu(situation);
    const valuation = market.distributions[segment].draw(random);
    const { bundle } = menu.choose(valuation, offerOptions(menu.listing, sale, turn));
    history.push({ segment, bundle: random() < 1 / 3 ? [] : bundle });
    return situation;
  });
}

it.each<[string, MarketSpec]>([
  ['threshold', randomOneItem(1, 1, { kind: 'threshold', rule: 'single-sample' })],
  ['balanced-prices', randomBundles(1, 2, { kind: 'balanced-prices' })],
  ['secretary', unordered(randomXos(1, 2, { kind: 'secretary' }))],
  ['matroid', randomNested(1, { kind: 'matroid' })],
  ['matroid-secretary', randomElements(1, { kind: 'matroid-secretary' })],
  ['magician in a known order', randomOneItem(1, 2, { kind: 'magician' })],
  ['magician in an unknown order', unordered(randomOneItem(1, 2, { kind: 'magician' }))],
  ['fair-share', randomNested(1, { kind: 'fair-share', minWinRate: { s0: 0.1, s2: 0.1 } })],
  [
    'fair-share by simulation',
    {
      ...randomOneItem(1, 1, { kind: 'fair-share', minWinRate: { bidder0: 0.3 } }),
      items: [{ id: 'a' }, { id: 'b', stock: 1e6 }],
    },
  ],
  ['vertex-matching', randomGraph(1, 'vertex')],
  ['edge-matching', randomGraph(1, 'edge')],
  ['subadditive', randomSubadditive(1, { kind: 'subadditive' })],
])('%s prices sales that stray from the plan, and replays them backwards', async (_, spec) => {
  const [pricer, replay] = [await pricerOf(spec), await pricerOf(spec)];
  const { market } = pricer.setting;
  const turns = Array.from({ length: 8 }, (_, sale) => straySale(pricer, sale)).flat();

  for (const situation of turns.toReversed()) {
    const { listing } = replay.menu(situation);
    expect(listing).toEqual(pricer.menu(situation).listing);
    expect(listing.options.reduce((sum, { odds }) => sum + odds, 0)).toBeCloseTo(1, 6);
    for (const { bundle } of listing.options)
      expect(fits(market, situation.remaining, bundle)).toBe(true);
  }
  expect(turns.some(({ history }) => history!.some(({ bundle }) => bundle.length))).toBe(true);
});
