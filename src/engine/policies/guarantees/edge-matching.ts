import { z } from 'zod';
import type { Bundle } from '../../market/bundle.js';
import type { Random } from '../../random.js';
import { definePolicy, unfit, type Policy, type Setting } from '../policy.js';
import { nameOf } from './market-shape.js';
import { edgesOf, resolveContention, type Acceptance } from './matching.js';
import { tabulateRequests } from './requests.js';
import type { Deal } from './scenarios.js';

const kind = 'edge-matching';

/** The share of its requests that every edge can be promised, on any graph and in any order. */
const SHARE = 0.344;
const SIMULATED_RUNS = 20_000;

export const edgeMatching = (deal: Deal): Policy =>
  definePolicy({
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
      const requests = tabulateRequests(kind, setting, deal);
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
  let runs = new Runs();
  let turns: { segment: number; acceptance: number }[] = [];

  return (earlier, segment) => {
    const order = [...earlier, segment];
    if (order.some((next, at) => at < turns.length && turns[at].segment !== next)) {
      [runs, turns] = [new Runs(), []];
    }
    for (const next of order.slice(turns.length)) {
      const acceptance = Math.min(1, SHARE / runs.shareFree(edges[next]));
      runs.match(edges[next], acceptance * requested[next], stream('edge runs', turns.length));
      turns.push({ segment: next, acceptance });
    }
    const { acceptance } = turns[earlier.length];
    return () => acceptance;
  };
}

/**
 * Runs that have gone alike so far stay in one group, which a chance splits in proportion. On a
 * small graph that leaves only rounding error, where a coin for each run would leave 1%.
 */
class Runs {
  /** For each vertex, the runs in which it is matched. */
  private readonly matched: Uint8Array[] = [];
  /** At the first run of each group, the run after its last. */
  private readonly groupEnd = new Int32Array(SIMULATED_RUNS).fill(SIMULATED_RUNS);

  shareFree(edge: Bundle): number {
    const free = this.freeGroups(edge).reduce((sum, run) => sum + this.groupEnd[run] - run, 0);
    return free / SIMULATED_RUNS;
  }

  /** Takes the edge in this share of the runs where its ends are free. */
  match(edge: Bundle, chance: number, random: Random): void {
    const { groupEnd, matched } = this;
    for (const first of this.freeGroups(edge)) {
      const end = groupEnd[first];
      const cut = Math.min(end, first + Math.floor((end - first) * chance + random()));
      for (const vertex of edge) matched[vertex].fill(1, first, cut);
      if (cut > first && cut < end) [groupEnd[first], groupEnd[cut]] = [cut, end];
    }
  }

  private freeGroups(edge: Bundle): number[] {
    const ends = edge.map((vertex) => (this.matched[vertex] ??= new Uint8Array(SIMULATED_RUNS)));
    const free: number[] = [];
    for (let run = 0; run < SIMULATED_RUNS; run = this.groupEnd[run]) {
      if (!ends[0]?.[run] && !ends[1]?.[run]) free.push(run);
    }
    return free;
  }
}
