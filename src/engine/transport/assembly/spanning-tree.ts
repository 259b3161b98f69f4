import { Indexes, Numbers } from './batch';

export const NONE = -1;

/**
 * A basis of the network simplex method. Its nodes are the columns, then the root, then the rows,
 * and each keeps the arc to its parent. All but a few rows are leaves, and a leaf's price follows
 * from its parent's, so leaves are in no list of children and a pivot never visits them.
 */
export class SpanningTree {
  readonly root: i32;
  readonly parent: Indexes;
  /** The entry that joins a node to its parent; `NONE` under the root. */
  readonly entry: Indexes;
  readonly flow: Numbers;
  /** Whether the arc points from the node to its parent. */
  readonly sendsUp: StaticArray<bool>;
  private depth: Indexes;
  private firstChild: Indexes;
  private nextSibling: Indexes;
  private previousSibling: Indexes;
  private queue: Indexes;

  /** Starts with every column under the root. `prices` is kept in step with the tree. */
  constructor(
    private prices: Numbers,
    rows: i32,
  ) {
    const root = prices.length;
    const nodes = root + 1 + rows;
    this.root = root;
    this.parent = new StaticArray<i32>(nodes);
    this.entry = new StaticArray<i32>(nodes).fill(NONE);
    this.flow = new StaticArray<f64>(nodes);
    this.sendsUp = new StaticArray<bool>(nodes).fill(true);
    this.depth = new StaticArray<i32>(nodes).fill(1, 0, root);
    this.firstChild = new StaticArray<i32>(nodes).fill(NONE);
    this.nextSibling = new StaticArray<i32>(nodes);
    this.previousSibling = new StaticArray<i32>(nodes);
    this.queue = new StaticArray<i32>(2 * root + 2);
    for (let column = 0; column < root; column++) this.link(column, root);
  }

  /**
   * Adds the arc `tail -> head`, which gains `gain` a unit, sends all that its cycle can carry, and
   * drops an arc that this empties. Taking the last such arc from the cycle's top (Cunningham's
   * rule) keeps every empty arc pointing up, which rules out cycling.
   */
  pivot(tail: i32, head: i32, entering: i32, gain: f64): void {
    const parent = this.parent;
    const flow = this.flow;
    const depth = this.depth;
    const sendsUp = this.sendsUp;
    if (tail > this.root) depth[tail] = depth[parent[tail]] + 1;
    let a = tail;
    let b = head;
    let tailRoom = Infinity;
    let headRoom = Infinity;
    let tailLeaver = NONE;
    let headLeaver = NONE;
    while (a !== b) {
      if (depth[a] >= depth[b]) {
        if (sendsUp[a] && flow[a] < tailRoom) tailRoom = flow[(tailLeaver = a)];
        a = parent[a];
      } else {
        if (!sendsUp[b] && flow[b] <= headRoom) headRoom = flow[(headLeaver = b)];
        b = parent[b];
      }
    }
    const top = a;
    const amount = min(headRoom, tailRoom);
    for (a = tail; a !== top; a = parent[a]) flow[a] += f64(1 - 2 * i32(sendsUp[a])) * amount;
    for (b = head; b !== top; b = parent[b]) flow[b] -= f64(1 - 2 * i32(sendsUp[b])) * amount;

    const leaver = headRoom <= tailRoom ? headLeaver : tailLeaver;
    const abandoned = parent[leaver];
    if (this.isLeafRow(tail)) this.link(tail, parent[tail]);
    if (leaver === headLeaver) {
      this.rehang(head, tail, leaver, entering, amount, false);
      this.reprice(head, gain);
    } else {
      this.rehang(tail, head, leaver, entering, amount, true);
      this.reprice(tail, -gain);
    }
    if (this.isLeafRow(abandoned)) this.unlink(abandoned);
    if (this.isLeafRow(leaver)) this.unlink(leaver);
  }

  /** Moves the prices of a whole subtree, and brings its depths up to date. */
  reprice(top: i32, change: f64): void {
    const depth = this.depth;
    const queue = this.queue;
    const nextSibling = this.nextSibling;
    queue[0] = top;
    depth[top] = depth[this.parent[top]] + 1;
    for (let at = 0, size = 1; at < size; at++) {
      const node = queue[at];
      if (node < this.root) this.prices[node] += change;
      for (let child = this.firstChild[node]; child !== NONE; child = nextSibling[child]) {
        depth[child] = depth[node] + 1;
        queue[size++] = child;
      }
    }
  }

  /** Hangs `node` under `above` by a new arc, and turns round the path from it up to `last`. */
  private rehang(node: i32, above: i32, last: i32, entry: i32, flow: f64, sendsUp: bool): void {
    while (above !== last) {
      const next = this.parent[node];
      const nextEntry = this.entry[node];
      const nextFlow = this.flow[node];
      const nextSendsUp = !this.sendsUp[node];
      this.unlink(node);
      this.link(node, above);
      this.entry[node] = entry;
      this.flow[node] = flow;
      this.sendsUp[node] = sendsUp;
      above = node;
      node = next;
      entry = nextEntry;
      flow = nextFlow;
      sendsUp = nextSendsUp;
    }
  }

  private isLeafRow(node: i32): bool {
    return node > this.root && this.firstChild[node] === NONE;
  }

  private link(node: i32, above: i32): void {
    const first = this.firstChild[above];
    if (first !== NONE) this.previousSibling[first] = node;
    this.nextSibling[node] = first;
    this.previousSibling[node] = NONE;
    this.firstChild[above] = node;
    this.parent[node] = above;
  }

  private unlink(node: i32): void {
    const next = this.nextSibling[node];
    const previous = this.previousSibling[node];
    if (next !== NONE) this.previousSibling[next] = previous;
    if (previous !== NONE) this.nextSibling[previous] = next;
    else this.firstChild[this.parent[node]] = next;
  }
}
