import { z } from 'zod';
import type { Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { definePolicy, unfit, type Policy } from '../policy.js';
import { nameOf } from './market-shape.js';
import { edgesOf, resolveContention } from './matching.js';
import { tabulateRequests } from './requests.js';
import { plannedBidders, type Deal } from './scenarios.js';

const kind = 'vertex-matching';

export const vertexMatching = (deal: Deal): Policy =>
  definePolicy({
    kind,
    title: 'Matching, vertex by vertex',
    summary: 'Pairs each arrival with an earlier one. Gets half of the best matching in hindsight.',
    group: 'guarantee',
    options: z.strictObject({}),
    prepare(setting) {
      const { market } = setting;
      requireOwnVertices(market, edgesOf(kind, setting));
      const requests = tabulateRequests(kind, setting, deal);

      // Every request so far was met half the time, so a vertex with load x is free with chance
      // 1 - x/2. The arriving bidder's own vertex has no load yet.
      return resolveContention(setting, requests, (earlier) => {
        const loads = market.items.map(() => 0);
        for (const segment of earlier) {
          for (const { outcome, chance } of requests.bySegment[segment].prizes) {
            for (const vertex of outcome) loads[vertex] += chance;
          }
        }
        return (edge) =>
          1 /
          Math.max(
            1,
            edge.reduce((left, vertex) => left - loads[vertex], 2),
          );
      });
    },
  });

/** Each pair needs an end that arrives with its bidder: one that nobody before them can want. */
function requireOwnVertices(market: Catalogue, edges: Bundle[][]): void {
  const bidders = plannedBidders(market);
  const vertices = edges.map((own) => new Set(own.flat()));
  const wanting = market.items.map(() => 0);
  const arrive = (segment: number): void => vertices[segment].forEach((end) => wanting[end]++);
  if (!market.order) bidders.forEach(arrive);
  for (const segment of bidders) {
    if (market.order) arrive(segment);
    const pair = edges[segment].find(([u, v]) => wanting[u] > 1 && wanting[v] > 1);
    if (!pair) continue;
    const found = `segment "${market.segments[segment].id}" bids on ${nameOf(market, pair)}`;
    throw unfit(kind, `${found}, and an earlier bidder may want either end; use "edge-matching"`);
  }
}
