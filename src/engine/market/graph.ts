import { InputError } from '../errors.js';
import { indexOfId } from './catalogue.js';
import type { GraphSpec, MarketSpec, SegmentSpec } from './spec.js';

/** Writes a graph out as a market: an item a vertex, and a segment of one for each arrival. */
export function expandGraph({ graph, ...spec }: MarketSpec): MarketSpec {
  if (!graph) return spec;
  for (const key of ['items', 'segments', 'order'] as const) {
    if (spec[key]) throw new InputError(key, 'a market with a "graph" takes this from the graph');
  }
  const vertices = graph.vertices ?? [...new Set(graph.edges.flatMap((edge) => edge.between))];
  const items = vertices.map((id) => ({ id }));
  const laterEnds = graph.edges.map(({ between }, at) => {
    const place = `graph.edges[${at}].between`;
    if (between[0] === between[1]) throw new InputError(place, 'an edge needs two vertices');
    return vertices[Math.max(...between.map((id) => indexOfId(items, id, 'vertex', place)))];
  });
  const segments =
    graph.arrival === 'edge'
      ? graph.edges.map((edge) => arrival(edge.between.join('-'), [edge]))
      : vertices.map((id) =>
          arrival(
            id,
            graph.edges.filter((_, at) => laterEnds[at] === id),
          ),
        );
  return { ...spec, items, segments, order: segments.map(({ id }) => id) };
}

function arrival(id: string, edges: GraphSpec['edges']): SegmentSpec {
  const bids = edges.map(({ between, value }) => ({ items: between, value }));
  return { id, count: 1, values: [{ bids }] };
}
