import { createMarket } from '../../src/engine/market/market.js';
import type { GraphSpec, MarketSpec } from '../../src/engine/market/spec.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { pricerOf } from '../pricing/small-markets.js';
import { exactProphet, exactSale, exactTurn, situationAfter } from './exact-sale.js';
import { bid, hardInstance, inOrder, randomGraph, sometimes } from './instances.js';

/** The chance of each sale to a bidder, in the planned order, when nothing has sold before. */
function openOdds(pricer: Pricer, segment: number): number[] {
  const history = Array.from({ length: segment }, (_, at) => ({ segment: at, bundle: [] }));
  const situation = situationAfter(pricer.setting.market, history, segment);
  const { odds } = exactTurn(pricer, situation, 'policy');
  return odds.filter(({ bundle }) => bundle.length > 0).map(({ chance }) => chance);
}

describe.each([
  ['vertex', 1 / 2, 9],
  ['edge', 0.344, 3],
] as const)('%s matching', (arrival, share, digits) => {
  it(`gets exactly ${share} of the prophet on graphs with triangles, and no less when posted`, async () => {
    let gained = 0;
    for (let seed = 0; seed < 20; seed++) {
      const pricer = await pricerOf(randomGraph(seed, arrival));
      const [policy, posted] = [exactSale(pricer, 'policy'), exactSale(pricer, 'posted')];
      expect(policy.welfare / exactProphet(pricer)).toBeCloseTo(share, digits);
      expect(posted.welfare).toBeGreaterThan(policy.welfare * (1 - 1e-4));
      policy.wins.forEach(([win], at) => expect(posted.wins[at][0]).toBeCloseTo(win, 3));
      gained += posted.welfare / policy.welfare / 20;
    }
    expect(gained).toBeGreaterThan(1.01);
  });

  it(`gets ${share} of 1.99 on the hard instance`, async () => {
    const pricer = await pricerOf(hardInstance({ kind: `${arrival}-matching` }));
    expect(exactSale(pricer, 'posted').welfare).toBeCloseTo(share * 1.99, digits);
  });

  it(`gets ${share} of the prophet on continuous weights`, async () => {
    // The prophet takes one edge of a triangle, and the highest of three averages 75.
    const pairs: [string, string][] = [
      ['a', 'b'],
      ['a', 'c'],
      ['b', 'c'],
    ];
    const edges: GraphSpec['edges'] = pairs.map((between) => ({
      between,
      value: { uniform: [0, 100] },
    }));
    const policy = { kind: `${arrival}-matching` };
    const pricer = await pricerOf({
      graph: { arrival, edges },
      policy,
      pricing: { samples: 2000 },
    });
    const { welfare } = exactSale(pricer, 'policy');
    expect(Math.abs(welfare / 7500 - share)).toBeLessThan(0.006);
    expect(exactSale(pricer, 'posted').welfare).toBeGreaterThan(welfare);
  });
});

describe('the chance to accept a requested edge', () => {
  it('is 1/2, 2/3 and 2/3 on a triangle whose earlier vertices have half a load each', async () => {
    // The prophet takes ab half the time, and ac and bc a quarter each.
    const last = [bid(['a', 'c'], 20), bid(['b', 'c'], 20), { bids: [], weight: 2 }];
    const spec = inOrder([[bid(['a', 'b'], 10)], last]);
    const pricer = await pricerOf({ ...spec, policy: { kind: 'vertex-matching' } });
    expect(openOdds(pricer, 0)[0] / (1 / 2)).toBeCloseTo(1 / 2, 9);
    expect(openOdds(pricer, 1).map((chance) => chance * 4)).toEqual([
      expect.closeTo(2 / 3, 9),
      expect.closeTo(2 / 3, 9),
    ]);
  });

  const path = [[bid(['a', 'b'], 1)], [bid(['c', 'd'], 1)], sometimes(1e-4, ['b', 'c'], 1000)];
  const policy = { kind: 'edge-matching' };

  it('is 0.344, 0.344 and 0.7994 on two likely edges and a rare one between them', async () => {
    const pricer = await pricerOf({ ...inOrder(path), policy });
    [0.344, 0.344, 0.7994].forEach((accepted, at) => {
      expect(openOdds(pricer, at)[0] / (at < 2 ? 1 - 1e-4 : 1e-4)).toBeCloseTo(accepted, 3);
    });
  });

  it('follows the order in which the edges really come', async () => {
    const pricer = await pricerOf({ ...inOrder(path), policy });
    for (const order of [
      [2, 1, 0],
      [0, 2, 1],
      [1, 0, 2],
    ]) {
      expect(exactSale(pricer, 'posted', order).welfare / exactProphet(pricer)).toBeCloseTo(
        0.344,
        3,
      );
    }
  });
});

describe('a graph', () => {
  const edges: GraphSpec['edges'] = [
    { between: ['a', 'b'], value: 1 },
    { between: ['c', 'a'], value: 2 },
    { between: ['b', 'c'], value: 3 },
  ];
  const arrivals = (graph: GraphSpec) => {
    const market = createMarket({ decimals: 0, graph });
    return market.order!.map((segment) => [
      market.segments[segment].id,
      market.distributions[segment].draw(() => 0).bids.map(({ value }) => value),
    ]);
  };

  it('has a bidder for each edge under edge arrival', () => {
    expect(arrivals({ arrival: 'edge', edges })).toEqual([
      ['a-b', [1]],
      ['c-a', [2]],
      ['b-c', [3]],
    ]);
  });

  it('gives each edge to its later vertex under vertex arrival', () => {
    expect(arrivals({ arrival: 'vertex', edges })).toEqual([
      ['b', [1]],
      ['c', [2, 3]],
    ]);
    const vertices = ['c', 'b', 'a'];
    expect(arrivals({ arrival: 'vertex', vertices, edges })).toEqual([
      ['b', [3]],
      ['a', [1, 2]],
    ]);
  });

  it.each<[Partial<GraphSpec>, MarketSpec, string]>([
    [
      { edges: [{ between: ['a', 'a'], value: 1 }] },
      {},
      'graph.edges[0].between: an edge needs two',
    ],
    [
      { edges: [...edges, { between: ['b', 'a'], value: 1 }] },
      {},
      'graph.edges[3].between: this edge is listed twice',
    ],
    [{ edges: [{ between: ['a', 'b'], value: -1 }] }, {}, 'graph.edges[0].value:'],
    [
      { edges: [{ between: ['a', 'b'], value: { uniform: [2, 1] } }] },
      {},
      'graph.edges[0].value.uniform:',
    ],
    [{ vertices: ['a', 'b'] }, {}, 'graph.edges[1].between: unknown vertex "c"'],
    [{ vertices: ['a', 'b', 'c', 'a'] }, {}, 'graph.vertices[3]: "a" is listed twice'],
    [{}, { items: [{ id: 'a' }] }, 'items: a market with a "graph"'],
  ])('is refused at the place of its fault (%#)', (graph, rest, message) => {
    expect(() => createMarket({ graph: { arrival: 'edge', edges, ...graph }, ...rest })).toThrow(
      message,
    );
  });
});
