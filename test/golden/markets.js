// Made-up markets that between them reach every branch and constant of the planners.
const range = (length) => Array.from({ length }, (_, at) => at);
const goods = (count, stock, reserve = 0) =>
  range(count).map((at) => ({ id: `g${at}`, stock, reserve }));
const around = (median, sigma = 0.5) => ({ lognormal: { median, sigma } });

/** Kinds of bidder who each bid on a few runs of neighbouring goods. */
function runsOf(items, { kinds, longest, bids = 2 }) {
  return range(kinds).map((kind) => ({
    bids: range(bids).map((bid) => {
      const length = 1 + ((kind + bid) % longest);
      const run = range(length).map((at) => `g${(kind * 3 + bid * 5 + at) % items}`);
      return { items: run, value: around(20 * length + 3 * (kind % 7)) };
    }),
  }));
}

const valuesOf = (ids, median) =>
  Object.fromEntries(ids.map((id) => [`g${id}`, around(median + 4 * id)]));

function bundleMarket({ items, stock, bidders, segments = 1, samples, ...bids }) {
  const kinds = runsOf(items, bids);
  return {
    items: goods(items, stock),
    segments: range(segments).map((at) => ({
      id: `s${at}`,
      count: bidders,
      values: kinds.filter((_, kind) => kind % segments === at),
    })),
    pricing: { samples },
  };
}

const SHAPES = {
  'unique goods': bundleMarket({
    ...{ items: 8, stock: 1, bidders: 8, samples: 200 },
    ...{ kinds: 12, longest: 3 },
  }),
  'long bundles': bundleMarket({
    ...{ items: 20, stock: 1, bidders: 60, samples: 200 },
    ...{ kinds: 40, longest: 7, bids: 4 },
  }),
  'too many winners to pack': bundleMarket({
    ...{ items: 12, stock: 1, bidders: 10, samples: 200 },
    ...{ kinds: 12, longest: 3 },
  }),
  'a crowd for a few goods': bundleMarket({
    ...{ items: 12, stock: 1, bidders: 3000, samples: 200 },
    ...{ kinds: 12, longest: 3 },
  }),
  'as many futures as there is time for': bundleMarket({
    ...{ items: 10, stock: 1, bidders: 20, samples: 100 },
    ...{ kinds: 20, longest: 4, bids: 3 },
  }),
  'deep stock': bundleMarket({
    ...{ items: 3, stock: 50, bidders: 200, samples: 2500 },
    ...{ kinds: 6, longest: 2 },
  }),
  'many goods': bundleMarket({
    ...{ items: 80, stock: 2, bidders: 150, samples: 2600 },
    ...{ kinds: 80, longest: 2, bids: 1 },
  }),
  'many segments': bundleMarket({
    ...{ items: 6, stock: 5, bidders: 7, segments: 5, samples: 600 },
    ...{ kinds: 10, longest: 2 },
  }),
  'clauses, budgets and limits': {
    items: goods(5, 6, 2),
    limits: [{ items: ['g0', 'g1'], max: 7 }],
    maxUnitsPerBidder: 3,
    segments: [
      {
        id: 'all',
        count: 30,
        values: [
          { xos: [valuesOf([0, 1, 2], 20), valuesOf([2, 3, 4], 15)] },
          { additive: valuesOf([0, 1, 3, 4], 18), budget: around(60, 0.2) },
          { unitDemand: valuesOf([1, 2, 4], 30) },
        ],
      },
    ],
    pricing: { samples: 1200 },
  },
  'independent goods in a fixed order': {
    items: goods(2, 40, 0.1),
    segments: [
      { id: 'early', count: 120, values: [{ additive: valuesOf([0, 1], 1) }] },
      { id: 'late', count: 60, values: [{ additive: valuesOf([0, 1], 2) }] },
    ],
    order: range(180).map((at) => (at >= 60 && at % 2 ? 'late' : 'early')),
    pricing: { samples: 300 },
  },
  'a rare buyer': {
    items: goods(1, 2),
    segments: [
      {
        id: 'all',
        count: 300,
        values: [{ unitDemand: { g0: { pareto: { min: 0.2, alpha: 2 } } } }],
      },
    ],
    pricing: { samples: 3000 },
  },
};

const SETTINGS = {
  'the lowest prices': { stance: 'lowest' },
  'the highest prices': { stance: 'highest' },
  'the general solver': { solver: 'highs' },
  'softened odds': { epsilon: 0.1 },
};
const small = bundleMarket({ items: 3, stock: 2, bidders: 6, kinds: 5, longest: 2 });

const tidy = { samples: 150, step: 5, surcharges: false };

/** Bids that split, a pair that does not, and a sample too rare for a scenario of its own. */
const mixedBids = {
  items: goods(3, 2, 1),
  segments: [
    {
      id: 'all',
      count: 4,
      values: [
        { additive: valuesOf([0, 1, 2], 20) },
        { bids: [30, 45].map((value, at) => ({ items: Array(at + 1).fill('g0'), value })) },
        { bids: [{ items: ['g1', 'g2'], value: around(60) }] },
        { unitDemand: { g2: 1e6 }, weight: 1e-5 },
      ],
    },
  ],
  pricing: { samples: 60 },
};

export const MARKETS = Object.fromEntries([
  ...['auto', 'revenue'].flatMap((kind) => [
    [
      `learning, ${kind}`,
      { ...SHAPES['many segments'], pricing: { samples: 60 }, policy: { kind }, learning: true },
    ],
    [
      `learning on a step, ${kind}`,
      { ...SHAPES['clauses, budgets and limits'], pricing: tidy, policy: { kind }, learning: true },
    ],
  ]),
  ...Object.entries(SHAPES).flatMap(([name, spec]) =>
    ['lookahead', 'revenue'].map((kind) => [`${name}, ${kind}`, { ...spec, policy: { kind } }]),
  ),
  ...Object.entries(SETTINGS).map(([name, settings]) => [
    name,
    { ...small, pricing: { samples: 100, ...settings } },
  ]),
  ['mixed bids, balanced-prices', { ...mixedBids, policy: { kind: 'balanced-prices' } }],
  [
    'many segments, fair-share',
    { ...SHAPES['many segments'], policy: { kind: 'fair-share', minWinRate: { s0: 0.6 } } },
  ],
]);
