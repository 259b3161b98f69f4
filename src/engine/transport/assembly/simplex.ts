import { Indexes, Numbers } from './batch';
import { Shortlist } from './shortlist';
import { NONE, SpanningTree } from './spanning-tree';

/** The fences open in stages, since a price that has less room to stray wastes fewer pivots. */
const FIRST_STAGE = 0.125;

/**
 * The network simplex method, with each price fenced within a radius of its guess. A column at its
 * fence may miss its target, so there is always a solution: the root takes what is too much at the
 * upper fence, and supplies what is too little at the lower one.
 */
export class FencedSimplex {
  private tree: SpanningTree;
  private guess: Numbers;
  private fences: Numbers;
  /** For each entry, its row's node, and how far the fences must open before it can matter. */
  private nodeOf: Indexes;
  private opening: StaticArray<f32>;
  private inPlay: Indexes;

  /** `prices` is the guess, and is changed in place. */
  constructor(
    private list: Shortlist,
    private prices: Numbers,
    private radii: Numbers,
  ) {
    const entries = list.bounds[list.rows];
    this.tree = new SpanningTree(prices, list.rows);
    this.guess = prices.slice<Numbers>();
    this.fences = new StaticArray<f64>(prices.length);
    this.nodeOf = new StaticArray<i32>(entries);
    this.opening = new StaticArray<f32>(entries);
    this.inPlay = new StaticArray<i32>(entries + 1);
    const room = list.target;
    for (let row = 0; row < list.rows; row++) this.seat(row, room);
    for (let column = 0; column < prices.length; column++) {
      this.tree.flow[column] = abs(room[column]);
      this.tree.sendsUp[column] = room[column] <= 0;
    }
  }

  /** Writes the mass by which each column misses its target. Within `leeway` is close enough. */
  solve(leeway: Numbers, missed: Numbers): void {
    const tree = this.tree;
    for (let stage = FIRST_STAGE, isMet = false; stage <= 1 && !isMet; stage *= 2) {
      const entries = this.open(stage);
      do this.improve(entries);
      while (this.enforceFences());
      isMet = true;
      for (let column = 0; column < tree.root; column++) {
        missed[column] = tree.parent[column] === tree.root ? tree.flow[column] : 0;
        if (missed[column] > leeway[column]) isMet = false;
      }
    }
  }

  /** The mass on each entry. */
  flows(): Numbers {
    const tree = this.tree;
    const flows = new StaticArray<f64>(this.nodeOf.length);
    for (let node = 0; node < tree.entry.length; node++) {
      if (tree.entry[node] !== NONE) flows[tree.entry[node]] = tree.flow[node];
    }
    return flows;
  }

  /** Puts a row on its best entry at the guessed prices; among equals, the one with most room. */
  private seat(row: i32, room: Numbers): void {
    const column = this.list.column;
    const value = this.list.value;
    const from = this.list.bounds[row];
    const to = this.list.bounds[row + 1];
    let best = -Infinity;
    let seat = NONE;
    for (let entry = from; entry < to; entry++) {
      const utility = value[entry] - this.guess[column[entry]];
      if (utility < best) continue;
      if (utility > best || room[column[entry]] > room[column[seat]]) seat = entry;
      best = utility;
    }
    const node = this.tree.root + 1 + row;
    const home = column[seat];
    this.tree.parent[node] = home;
    this.tree.entry[node] = seat;
    this.tree.flow[node] = this.list.mass[row];
    room[home] -= this.list.mass[row];

    let least = f32.MAX_VALUE;
    for (let entry = from; entry < to; entry++) {
      const loss = best - value[entry] + this.guess[column[entry]];
      // Each of the two fences is rounded up, by less than 1.
      const opening = f32((loss - 2) / (this.radii[home] + this.radii[column[entry]]));
      this.nodeOf[entry] = node;
      this.opening[entry] = opening;
      if (entry !== seat) least = min(least, opening);
    }
    this.opening[seat] = least;
  }

  /** Moves the fences out to a share of the radii. Gives the number of entries then in play. */
  private open(stage: f64): i32 {
    const tree = this.tree;
    for (let column = 0; column < tree.root; column++) {
      const fence = ceil(stage * this.radii[column]);
      this.fences[column] = fence;
      if (tree.parent[column] !== tree.root) continue;
      const price = this.guess[column] + (tree.sendsUp[column] ? fence : -fence);
      tree.reprice(column, price - this.prices[column]);
    }
    let entries = 0;
    for (let entry = 0; entry < this.opening.length; entry++) {
      this.inPlay[entries] = entry;
      entries += i32(this.opening[entry] <= stage);
    }
    return entries;
  }

  /** Goes round the entries in blocks, and pivots on the best of each, until none gains. */
  private improve(entries: i32): void {
    const column = this.list.column;
    const value = this.list.value;
    const prices = this.prices;
    const nodeOf = this.nodeOf;
    const inPlay = this.inPlay;
    const home = this.tree.parent;
    const seat = this.tree.entry;
    const block = i32(ceil(sqrt(f64(entries)) / 2));
    for (let at = 0, idle = 0; idle < entries; at %= entries) {
      const stop = min(entries, at + block);
      let most = 0.0;
      let best = NONE;
      for (idle += stop - at; at < stop; at++) {
        const entry = inPlay[at];
        const node = nodeOf[entry];
        const gain =
          value[entry] - prices[column[entry]] - (value[seat[node]] - prices[home[node]]);
        if (gain <= most) continue;
        most = gain;
        best = entry;
      }
      if (best === NONE) continue;
      this.tree.pivot(nodeOf[best], column[best], best, most);
      idle = 0;
    }
  }

  /** Brings back the prices that have crossed their fences. True if there were any. */
  private enforceFences(): bool {
    const tree = this.tree;
    let crossed = false;
    for (let column = 0; column < tree.root; column++) {
      const move = this.prices[column] - this.guess[column];
      const beyond = abs(move) - this.fences[column];
      if (beyond <= 0) continue;
      if (move > 0) tree.pivot(column, tree.root, NONE, beyond);
      else tree.pivot(tree.root, column, NONE, beyond);
      crossed = true;
    }
    return crossed;
  }
}
