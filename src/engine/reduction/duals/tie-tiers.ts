import { chainArcs, type SwitchGraph } from './switch-graph.js';

/**
 * Ranks outcomes so that a sample's own outcome never comes after one that it is tied with. The
 * tiers are the strongly connected components of the arcs with no loss, in topological order, by
 * Tarjan's algorithm with a stack of its own, as paths can be thousands of outcomes long.
 */
export function tieTiers({ outcomes, from, to, loss }: SwitchGraph): Int32Array {
  const { first: pending, next } = chainArcs(outcomes, from);
  const seenAt = new Int32Array(outcomes);
  const earliest = new Int32Array(outcomes);
  const component = new Int32Array(outcomes).fill(-1);
  const open: number[] = [];
  let seen = 0;
  let components = 0;

  for (let root = 0; root < outcomes; root++) {
    const path = seenAt[root] ? [] : [root];
    while (path.length > 0) {
      const outcome = path[path.length - 1];
      if (!seenAt[outcome]) {
        seenAt[outcome] = earliest[outcome] = ++seen;
        open.push(outcome);
      }
      const arc = pending[outcome];
      if (arc < 0) {
        path.pop();
        if (earliest[outcome] < seenAt[outcome]) continue;
        for (const member of open.splice(open.lastIndexOf(outcome))) component[member] = components;
        components++;
      } else if (loss[arc] === 0 && !seenAt[to[arc]]) {
        path.push(to[arc]);
      } else {
        if (loss[arc] === 0 && component[to[arc]] < 0) {
          earliest[outcome] = Math.min(earliest[outcome], earliest[to[arc]]);
        }
        pending[outcome] = next[arc];
      }
    }
  }
  return component.map((found) => components - 1 - found);
}
