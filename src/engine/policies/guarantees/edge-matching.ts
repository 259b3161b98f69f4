import { z } from 'zod';
import type { Bundle } from '../../market/bundle.js';
import { definePolicy, unfit, type Setting } from '../policy.js';
import { nameOf } from './market-shape.js';
import { edgesOf, resolveContention, type Acceptance } from './matching.js';
import { tabulateRequests } from './requests.js';

const kind = 'edge-matching';

/** The share of its requests that every edge can be promised, on any graph and in any order. */
const SHARE = 0.344;
const SIMULATED_RUNS = 20_000;

export const edgeMatching = definePolicy({
  kind,
  title: 'Matching, edge by edge',
  summary: 'Each bidder wants one pair. Gets 0.344 of the best matching in hindsight.',
  group: 'guarantee',
  options: z.strictObject({}),
  prepare(setting) {
    const { market } = setting;
    const edges = edgesOf(kind, setting).map(([edge = [], other], segment) => {
      if (!other) return edge;
      const both = `${nameOf(market, edge)} and ${nameOf(market, other)}`;
      const found = `segment "${market.segments[segment].id}" bids on ${both}`;
      throw unfit(kind, `each segment must want one pair, and ${found}; use "vertex-matching"`);
    });
    const requests = tabulateRequests(kind, setting);
    const requested = requests.bySegment.map(({ prizes }) =>
      prizes.reduce((sum, { outcome, chance }) => sum + (outcome.length ? chance : 0), 0),
    );
    return resolveContention(setting, requests, simulatedAcceptance(setting, edges, requested));
  },
});

/**
 * SHARE over the chance that both ends are free, which is counted in many runs of this same rule.
 * The runs are kept between turns, and start again when the order of arrival is another.
 */
function simulatedAcceptance(
  { stream }: Setting,
  edges: readonly Bundle[],
  requested: readonly number[],
): Acceptance {
  let turns: { segment: number; acceptance: number }[] = [];
  /** For each vertex, the runs in which it is matched. */
  let matched: Uint8Array[] = [];

  function simulate(segment: number): void {
    const ends = edges[segment].map((end) => (matched[end] ??= new Uint8Array(SIMULATED_RUNS)));
    const free: number[] = [];
    for (let run = 0; run < SIMULATED_RUNS; run++) {
      if (!ends[0]?.[run] && !ends[1]?.[run]) free.push(run);
    }
    const acceptance = Math.min(1, (SHARE * SIMULATED_RUNS) / free.length);
    const random = stream('edge runs', turns.length);
    for (const run of free) {
      if (random() < acceptance * requested[segment]) for (const end of ends) end[run] = 1;
    }
    turns.push({ segment, acceptance });
  }

  return (earlier, segment) => {
    const order = [...earlier, segment];
    if (order.some((next, at) => at < turns.length && turns[at].segment !== next)) {
      [turns, matched] = [[], []];
    }
    order.slice(turns.length).forEach(simulate);
    const { acceptance } = turns[earlier.length];
    return () => acceptance;
  };
}
