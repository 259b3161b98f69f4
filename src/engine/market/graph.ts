import { InputError } from '../errors.js';
import { indexOfId } from './catalogue.js';
import { decimalsOf, parseAmount, parseRealAmount } from './money.js';
import { readRandomAmount } from './random-amount.js';
import type { AmountSpec, GraphSpec, MarketSpec, SegmentSpec } from './spec.js';

type Edge = GraphSpec['edges'][number];

/**
 * Writes a graph out as a market: an item a vertex, and a segment of one for each arrival. A
 * vertex with no edge to an earlier one has nothing to choose, so it needs no bidder.
 */
export function expandGraph({ graph, ...spec }: MarketSpec): MarketSpec {
  if (!graph) return spec;
  for (const key of ['items', 'segments', 'order'] as const) {
    if (spec[key]) throw new InputError(key, 'a market with a "graph" takes this from the graph');
  }
  const vertices = graph.vertices ?? [...new Set(graph.edges.flatMap((edge) => edge.between))];
  const twice = vertices.findIndex((id, at) => vertices.indexOf(id) < at);
  if (twice >= 0) {
    throw new InputError(`graph.vertices[${twice}]`, `"${vertices[twice]}" is listed twice`);
  }

  const items = vertices.map((id) => ({ id }));
  const brought = vertices.map((): Edge[] => []);
  const pairs = new Set<string>();
  graph.edges.forEach((edge, at) => {
    const place = `graph.edges[${at}].between`;
    const ends = edge.between.map((id) => indexOfId(items, id, 'vertex', place));
    const [earlier, later] = ends.sort((a, b) => a - b);
    if (earlier === later) throw new InputError(place, 'an edge needs two different vertices');
    if (pairs.has(ends.join())) throw new InputError(place, 'this edge is listed twice');
    pairs.add(ends.join());
    checkAmount(edge.value, decimalsOf(spec), `graph.edges[${at}].value`);
    brought[later].push(edge);
  });

  const segments =
    graph.arrival === 'edge'
      ? graph.edges.map((edge) => arrival(edge.between.join('-'), [edge]))
      : vertices.flatMap((id, at) => (brought[at].length ? [arrival(id, brought[at])] : []));
  return { ...spec, items, segments, order: segments.map(({ id }) => id) };
}

function arrival(id: string, edges: Edge[]): SegmentSpec {
  const bids = edges.map(({ between, value }) => ({ items: between, value }));
  return { id, count: 1, values: [{ bids }] };
}

/** Once expanded, a fault would be reported in a segment that the file does not have. */
function checkAmount(amount: AmountSpec, decimals: number, place: string): void {
  if (typeof amount !== 'object') parseAmount(amount, decimals, place);
  else readRandomAmount(amount, (part, at) => parseRealAmount(part, decimals, at), place);
}
