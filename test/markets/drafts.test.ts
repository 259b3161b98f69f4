import fc from 'fast-check';
import {
  draftOf as marketDraftOf,
  specOf,
} from '../../client/admin/markets/editor/market-draft.js';
import { inCoinsOf } from '../../client/admin/markets/editor/coins.js';
import { emptyDraft, newLine, saleOf } from '../../client/admin/markets/prices/prices-draft.js';
import { draftOf, valuationsOf } from '../../client/admin/samples/builder/bidders-draft.js';
import type { MarketSpec, ValuationSpec } from '../../src/engine/market/spec.js';

const asSent = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const MARKET: MarketSpec = {
  name: 'Everything set',
  currency: 'JPY',
  decimals: 1,
  seed: 7,
  items: [{ id: 'a', name: 'First', stock: 0, reserve: 2.5 }, { id: 'b' }],
  limits: [{ items: ['b', 'a'], max: 0 }],
  maxUnitsPerBidder: 2,
  parallelTurns: 3,
  segments: [
    { id: 'x', count: 3, values: { sampleSet: 'one', version: 2 } },
    { id: 'y', count: 1, values: { sampleSet: 'two', round: true } },
  ],
  order: ['x', 'x', 'y', 'x'],
  policy: { kind: 'lottery', chance: { x: 0.5, y: 1 } },
  pricing: {
    samples: 50,
    epsilon: 0.1,
    stance: 'lowest',
    solver: 'highs',
    step: 0.5,
    surcharges: false,
  },
  learning: { uncertainty: 0.2, maxFactor: 2, crowd: false },
  priceList: [
    { items: ['a', 'a', 'b'], price: 20 },
    { items: ['b'], price: '4.5' },
    { items: ['a'], price: 9 },
  ],
};

test('a market that is opened in its form and saved is unchanged', () => {
  const graph: MarketSpec = {
    name: 'Pairs',
    graph: { arrival: 'edge', edges: [{ between: ['a', 'b'], value: 1 }] },
    policy: { kind: 'edge-matching' },
  };
  const { pricing, learning, priceList, ...plain } = MARKET;
  const variants: MarketSpec[] = [
    plain,
    { ...plain, learning: true, pricing: { stance: 'middle', surcharges: true } },
    { ...plain, learning: false },
    { ...plain, learning: { crowd: true } },
  ];
  for (const spec of [MARKET, graph, ...variants])
    expect(asSent(specOf(marketDraftOf(spec), spec))).toEqual(spec);
});

test('limits and the order follow a row that is renamed, and forget one that is removed', () => {
  const draft = marketDraftOf(MARKET);
  draft.items = [{ ...draft.items[1], id: 'c' }];
  draft.segments[0].id = 'z';
  expect(specOf(draft, MARKET)).toMatchObject({
    limits: [{ items: ['c'] }],
    order: ['z', 'z', 'y', 'z'],
    priceList: [{ items: ['c'], price: 4.5 }],
  });
});

test('a change to a currency with no cents leaves a step and reserves that can be paid', () => {
  const draft = marketDraftOf({
    items: [{ id: 'a', reserve: 7.4 }, { id: 'b' }],
    pricing: { step: 0.02 },
  });
  expect(inCoinsOf(draft, 'JPY')).toMatchObject({
    step: 1,
    items: [{ reserve: 7 }, { reserve: '' }],
  });
});

test('typed prices pass over empty rows, and take two spellings for one item', () => {
  const lines = [
    { ...newLine(), name: 'Stall', price: 200, sold: 6 },
    newLine(),
    { ...newLine(), name: 'stall+ Banner', price: '500.', sold: 0 },
  ];
  expect(saleOf({ ...emptyDraft(), lines })).toMatchObject({
    lines: [{ items: ['Stall'] }, { items: ['Stall', 'Banner'], price: 500 }],
    visitors: 18,
  });
});

test('any mixture that is opened in the builder and saved is unchanged', () => {
  const number = fc.integer({ min: 1, max: 10_000 }).map((cents) => cents / 100);
  const record = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }) => fc.record<T>(model);
  const amount = fc.oneof(
    number,
    fc.tuple(number, number).map(([low, more]) => ({ uniform: [low, low + more] })),
    record({ normal: record({ mean: number, sd: number }) }),
    record({ lognormal: record({ median: number, sigma: number }) }),
    record({ exponential: number }),
    record({ pareto: record({ min: number, alpha: number }) }),
    record({ oneOf: fc.array(record({ value: number, weight: number }), { minLength: 1 }) }),
  );
  const id = fc.constantFrom('a', 'Big booth', 'C++', 'constructor');
  const amounts = fc.dictionary(id, amount, { minKeys: 1 });
  const values = fc.oneof(
    record({ additive: amounts }),
    record({ unitDemand: amounts }),
    record({ xos: fc.array(amounts, { minLength: 1 }) }),
    record({
      bids: fc.array(record({ items: fc.array(id, { minLength: 1 }), value: amount }), {
        minLength: 1,
      }),
    }),
  );
  const extras = fc.record(
    { weight: number, budget: amount, scale: amount },
    { requiredKeys: ['weight'] },
  );
  const valuation = fc
    .tuple(values, extras)
    .map((parts) => Object.assign({}, ...parts) as ValuationSpec);
  fc.assert(
    fc.property(fc.array(valuation, { minLength: 1, maxLength: 4 }), (mixture) => {
      expect(asSent(valuationsOf(draftOf(mixture)))).toEqual(asSent(mixture));
    }),
    { seed: 1 },
  );
});
