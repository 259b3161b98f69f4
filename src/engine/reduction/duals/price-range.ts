import type { Stance } from '../../market/spec.js';
import { OutcomeQueue } from './outcome-queue.js';
import { chainArcs, type SwitchGraph } from './switch-graph.js';

/**
 * Picks among the optimal prices, given any of them and their switch graph. They form a lattice:
 * a price can fall by the shortest path from "nothing" to its outcome, and rise by the shortest
 * path back. The midpoint of the two ends stays optimal when rounded down.
 */
export function pricesAt(stance: Stance, graph: SwitchGraph, prices: Float64Array): Float64Array {
  const reversed = reverseOf(graph);
  const fall = stance === 'highest' ? null : distancesFromNothing(graph);
  const rise = stance === 'lowest' ? null : distancesFromNothing(reversed);
  return prices.map((price, outcome) => {
    const move = (rise?.[outcome] ?? 0) - (fall?.[outcome] ?? 0);
    return price - prices[0] + (stance === 'middle' ? Math.floor(move / 2) : move);
  });
}

/** The optimal prices that are nearest to `wished`, from below where both cannot be had. */
export function pricesNear(
  wished: Float64Array,
  graph: SwitchGraph,
  prices: Float64Array,
): Float64Array {
  const lowest = pricesAt('lowest', graph, prices);
  const allowed = wished.map((price, at) => Math.max(price, lowest[at]) - (prices[at] - prices[0]));
  const rise = distancesFromNothing(reverseOf(graph), allowed);
  return prices.map((price, outcome) => price - prices[0] + rise[outcome]);
}

const reverseOf = (graph: SwitchGraph): SwitchGraph => ({
  ...graph,
  from: graph.to,
  to: graph.from,
});

/** `direct` adds an arc from nothing to each outcome. */
function distancesFromNothing(
  { outcomes, from, to, loss }: SwitchGraph,
  direct?: Float64Array,
): Float64Array {
  const { first, next } = chainArcs(outcomes, from);
  const queue = new OutcomeQueue(outcomes);
  const { distance } = queue;
  let furthest = 0;
  direct?.forEach(
    (length, outcome) => outcome > 0 && length < Infinity && queue.lower(outcome, length),
  );
  for (queue.lower(0, 0); queue.size > 0;) {
    const outcome = queue.pop();
    furthest = distance[outcome];
    for (let arc = first[outcome]; arc >= 0; arc = next[arc]) {
      if (furthest + loss[arc] < distance[to[arc]]) queue.lower(to[arc], furthest + loss[arc]);
    }
  }
  // An outcome made of slivers alone has no path. Moving it with the furthest keeps it optimal.
  return distance.map((length) => Math.min(length, furthest));
}
