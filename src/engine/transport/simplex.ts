import { emptyPlan, firstMiss, type Plan, type SparseProblem } from './problem.js';
import { NONE, SpanningTree } from './spanning-tree.js';

/** The fences open in stages, since a price that has less room to stray wastes fewer pivots. */
const STAGES = [1 / 8, 1 / 4, 1 / 2, 1];

/**
 * The network simplex method, with each price fenced within a radius of its guess. A column at its
 * fence may miss its target, so there is always a solution: the root takes what is too much at the
 * upper fence, and supplies what is too little at the lower one.
 */
export class FencedSimplex {
  readonly prices: Float64Array;
  private readonly tree: SpanningTree;
  private readonly fences: Float64Array;
  /** For each entry, its row's node, and how far the fences must open before it can matter. */
  private readonly nodeOf: Int32Array;
  private readonly opening: Float32Array;
  private readonly inPlay: Int32Array;

  constructor(
    private readonly problem: SparseProblem,
    private readonly guess: Float64Array,
    private readonly radii: Float64Array,
  ) {
    const { value, mass, target } = problem;
    this.prices = guess.slice();
    this.tree = new SpanningTree(this.prices, mass.length);
    this.fences = new Float64Array(guess.length);
    this.nodeOf = new Int32Array(value.length);
    this.opening = new Float32Array(value.length);
    this.inPlay = new Int32Array(value.length + 1);
    const excess = target.map((wanted) => -wanted);
    for (let row = 0; row < mass.length; row++) this.seat(row, excess);
    excess.forEach((over, column) => {
      this.tree.flow[column] = Math.abs(over);
      this.tree.sendsUp[column] = over >= 0 ? 1 : 0;
    });
  }

  /** Gives the mass by which each column misses its target. All 0 means an optimal plan. */
  solve(): Float64Array {
    const { tree } = this;
    const missed = new Float64Array(tree.root);
    for (const stage of STAGES) {
      const entries = this.open(stage);
      do this.improve(entries);
      while (this.enforceFences());
      missed.forEach((_, at) => (missed[at] = tree.parent[at] === tree.root ? tree.flow[at] : 0));
      if (firstMiss(this.problem, missed) < 0) break;
    }
    return missed;
  }

  plan(): Plan {
    const { entry, flow, root } = this.tree;
    const flowOn = new Float64Array(this.nodeOf.length);
    let shares = 0;
    for (let node = 0; node < entry.length; node++) {
      if (entry[node] === NONE || flow[node] === 0) continue;
      flowOn[entry[node]] = flow[node];
      shares++;
    }
    const plan = emptyPlan(shares);
    for (let at = 0, share = 0; share < shares; at++) {
      if (flowOn[at] === 0) continue;
      plan.row[share] = this.nodeOf[at] - root - 1;
      plan.entry[share] = at;
      plan.mass[share++] = flowOn[at];
    }
    return plan;
  }

  /** Puts a row on its best entry at the guessed prices; among equals, the one with most room. */
  private seat(row: number, excess: Float64Array): void {
    const { start, end, column, value, mass } = this.problem;
    const { tree, guess, radii, nodeOf, opening } = this;
    const node = tree.root + 1 + row;
    let best = -Infinity;
    let seat = NONE;
    for (let entry = start[row]; entry < end[row]; entry++) {
      const utility = value[entry] - guess[column[entry]];
      if (utility < best) continue;
      if (utility > best || excess[column[entry]] < excess[column[seat]]) seat = entry;
      best = utility;
    }
    const home = (tree.parent[node] = column[seat]);
    tree.entry[node] = seat;
    excess[home] += tree.flow[node] = mass[row];

    let least = Infinity;
    for (let entry = start[row]; entry < end[row]; entry++) {
      nodeOf[entry] = node;
      const loss = best - value[entry] + guess[column[entry]];
      // Fences are rounded up, by less than 1 each.
      opening[entry] = (loss - 2) / (radii[home] + radii[column[entry]]);
      if (entry !== seat && opening[entry] < least) least = opening[entry];
    }
    opening[seat] = least;
  }

  /** Moves the fences out to a share of the radii. Gives the number of entries then in play. */
  private open(stage: number): number {
    const { tree, fences, guess, prices, opening, inPlay } = this;
    for (let column = 0; column < tree.root; column++) {
      fences[column] = Math.ceil(stage * this.radii[column]);
      if (tree.parent[column] !== tree.root) continue;
      const price = guess[column] + (tree.sendsUp[column] ? fences[column] : -fences[column]);
      tree.reprice(column, price - prices[column]);
    }
    let entries = 0;
    for (let entry = 0; entry < opening.length; entry++) {
      inPlay[entries] = entry;
      entries += Number(opening[entry] <= stage);
    }
    return entries;
  }

  /** Goes round the entries in blocks, and pivots on the best of each, until none gains. */
  private improve(entries: number): void {
    const { column, value } = this.problem;
    const { tree, prices, nodeOf, inPlay } = this;
    const { parent, entry: seat } = tree;
    const block = Math.ceil(Math.sqrt(entries) / 2);
    for (let at = 0, idle = 0; idle < entries;) {
      const stop = Math.min(entries, at + block);
      let most = 0;
      let best = NONE;
      for (idle += stop - at; at < stop; at++) {
        const entry = inPlay[at];
        const node = nodeOf[entry];
        const gain =
          value[entry] - prices[column[entry]] - (value[seat[node]] - prices[parent[node]]);
        if (gain > most) {
          most = gain;
          best = entry;
        }
      }
      if (at === entries) at = 0;
      if (best === NONE) continue;
      tree.pivot(nodeOf[best], column[best], best, most);
      idle = 0;
    }
  }

  /** Brings back the prices that have crossed their fences. True if there were any. */
  private enforceFences(): boolean {
    const { tree, prices, guess, fences } = this;
    let crossed = false;
    for (let column = 0; column < tree.root; column++) {
      const move = prices[column] - guess[column];
      const beyond = Math.abs(move) - fences[column];
      if (beyond <= 0) continue;
      if (move > 0) tree.pivot(column, tree.root, NONE, beyond);
      else tree.pivot(tree.root, column, NONE, beyond);
      crossed = true;
    }
    return crossed;
  }
}
