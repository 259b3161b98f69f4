import type { MarketSpec } from '../../src/engine/market/spec.js';
import { pricerOf } from '../pricing/small-markets.js';
import { bid, inOrder } from './instances.js';

const twoItems = inOrder([[bid(['a'], 1)], [bid(['b'], 2)]]);
const twoUnits = { items: [{ id: 'a', stock: 2 }], ...inOrder([[bid(['a', 'a'], 1)]]) };
const limited = { ...twoItems, order: undefined, limits: [{ items: ['a', 'b'], max: 1 }] };
const pair = inOrder([[bid(['a', 'b'], 3)]]);
const triple = inOrder([[bid(['a', 'b', 'c'], 3)]]);
const overlapping = {
  ...inOrder([[bid(['a'], 1)], [bid(['b'], 1)], [bid(['c'], 1)]]),
  limits: [
    { items: ['a', 'b'], max: 1 },
    { items: ['b', 'c'], max: 1 },
  ],
};
const crowd = {
  items: Array.from({ length: 200 }, (_, at) => ({ id: `${at}` })),
  segments: [{ id: 'all', count: 100_000, values: [bid(['0'], 1)] }],
};

it.each<[string, string, MarketSpec]>([
  ['threshold', 'it sells one item, and the market has 2', twoItems],
  ['threshold', 'it needs a stock of 1, and "a" has 2', twoUnits],
  ['balanced-prices', 'its guarantee does not hold under limits[0]', limited],
  ['balanced-prices', 'it would take too long', crowd],
  ['secretary', 'it needs bidders to come in random order', twoItems],
  ['secretary', 'its guarantee does not hold under limits[0]', limited],
  [
    'secretary',
    'it needs additive, unit-demand or XOS values, and segment "bidder0" bids on "a+b"',
    pair,
  ],
  ['matroid', 'each bidder must want one unit, and segment "bidder0" bids on "a+b"', pair],
  ['matroid', 'each bidder must want one item', inOrder([[{ unitDemand: { a: 1, b: 1 } }]])],
  ['matroid', 'limits[0] and limits[1] overlap', overlapping],
  ['matroid', 'it plans for at most 20000 bidders', crowd],
  ['matroid-secretary', 'it needs bidders to come in random order', twoItems],
  ['matroid-secretary', 'limits[0] and limits[1] overlap', { ...overlapping, order: undefined }],
  [
    'matroid-secretary',
    'each segment must want one item, and segment "bidder0" bids on "a" and "b"',
    inOrder([[bid(['a'], 1), bid(['b'], 1)]]),
  ],
  ['magician', 'it sells one item', twoItems],
  ['magician', 'each bidder must want one unit, and segment "bidder0" bids on "a+a"', twoUnits],
  ['vertex-matching', 'it needs a stock of 1', twoUnits],
  ['vertex-matching', 'each bidder must want one item or one pair', triple],
  [
    'vertex-matching',
    'segment "bidder1" bids on "a+b", and an earlier bidder may want either end',
    inOrder([[bid(['a', 'b'], 1)], [bid(['a', 'b'], 1)]]),
  ],
  ['edge-matching', 'its guarantee does not hold under limits[0]', limited],
  [
    'edge-matching',
    'each segment must want one pair',
    inOrder([[bid(['a', 'b'], 1), bid(['a', 'c'], 1)]]),
  ],
  [
    'edge-matching',
    'each bidder must want one item or one pair, and segment "bidder0" adds up',
    inOrder([[{ additive: { a: 1, b: 1 } }]]),
  ],
  ['subadditive', 'segment "bidder0" bids on "a+b", for more than "a" and "b" apart', pair],
  ['subadditive', 'it needs a stock of 1', twoUnits],
  ['subadditive', 'items times bidders may come to at most', crowd],
])('%s refuses a market by name: %s', async (kind, reason, spec) => {
  await expect(pricerOf({ ...spec, policy: { kind } })).rejects.toThrow(
    `policy: "${kind}" does not fit this market: ${reason}`,
  );
});
