export const NONE = -1;

/**
 * A basis of the network simplex method. Its nodes are the columns, then the root, then the rows,
 * and each keeps the arc to its parent. All but a few rows are leaves, and a leaf's price follows
 * from its parent's, so leaves are in no list of children and a pivot never visits them.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The entry that joins a node to its parent; `NONE` under the root. */
  readonly entry: Int32Array;
  readonly flow: Float64Array;
  /** 1 where the arc points from the node to its parent. */
  readonly sendsUp: Uint8Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly stack: Int32Array;

  /** Starts with every column under the root. `prices` is kept in step with the tree. */
  constructor(
    private readonly prices: Float64Array,
    rows: number,
  ) {
    const root = (this.root = prices.length);
    const nodes = root + 1 + rows;
    this.parent = new Int32Array(nodes);
    this.entry = new Int32Array(nodes).fill(NONE);
    this.flow = new Float64Array(nodes);
    this.sendsUp = new Uint8Array(nodes).fill(1);
    this.depth = new Int32Array(nodes).fill(1, 0, root);
    this.firstChild = new Int32Array(nodes).fill(NONE);
    this.nextSibling = new Int32Array(nodes);
    this.previousSibling = new Int32Array(nodes);
    this.stack = new Int32Array(2 * root + 2);
    for (let column = 0; column < root; column++) this.link(column, root);
  }

  /**
   * Adds the arc `tail -> head`, which gains `gain` a unit, sends all that its cycle can carry, and
   * drops an arc that this empties. Taking the last such arc from the cycle's top (Cunningham's
   * rule) keeps every empty arc pointing up, which rules out cycling.
   */
  pivot(tail: number, head: number, entering: number, gain: number): void {
    const { parent, flow, depth, sendsUp, root } = this;
    if (tail > root) depth[tail] = depth[parent[tail]] + 1;
    let a = tail;
    let b = head;
    let tailRoom = Infinity;
    let headRoom = Infinity;
    let tailLeaver = NONE;
    let headLeaver = NONE;
    while (a !== b) {
      if (depth[a] >= depth[b]) {
        if (sendsUp[a] === 1 && flow[a] < tailRoom) tailRoom = flow[(tailLeaver = a)];
        a = parent[a];
      } else {
        if (sendsUp[b] === 0 && flow[b] <= headRoom) headRoom = flow[(headLeaver = b)];
        b = parent[b];
      }
    }
    const top = a;
    const amount = headRoom <= tailRoom ? headRoom : tailRoom;
    for (a = tail; a !== top; a = parent[a]) flow[a] += (1 - 2 * sendsUp[a]) * amount;
    for (b = head; b !== top; b = parent[b]) flow[b] += (2 * sendsUp[b] - 1) * amount;

    const leaver = headRoom <= tailRoom ? headLeaver : tailLeaver;
    const abandoned = parent[leaver];
    if (this.isLeafRow(tail)) this.link(tail, parent[tail]);
    if (leaver === headLeaver) {
      this.rehang(head, tail, leaver, entering, amount, 0);
      this.reprice(head, gain);
    } else {
      this.rehang(tail, head, leaver, entering, amount, 1);
      this.reprice(tail, -gain);
    }
    if (this.isLeafRow(abandoned)) this.unlink(abandoned);
    if (this.isLeafRow(leaver)) this.unlink(leaver);
  }

  /** Moves the prices of a whole subtree, and brings its depths up to date. */
  reprice(top: number, change: number): void {
    const { parent, depth, firstChild, nextSibling, stack, prices, root } = this;
    stack[0] = top;
    for (let size = 1; size > 0;) {
      const node = stack[--size];
      depth[node] = depth[parent[node]] + 1;
      if (node < root) prices[node] += change;
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
        stack[size++] = child;
      }
    }
  }

  /** Hangs `node` under `above` by a new arc, and turns round the path from it up to `last`. */
  private rehang(
    node: number,
    above: number,
    last: number,
    entry: number,
    flow: number,
    sendsUp: number,
  ): void {
    while (above !== last) {
      const next = this.parent[node];
      const nextEntry = this.entry[node];
      const nextFlow = this.flow[node];
      const nextSendsUp = 1 - this.sendsUp[node];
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

  private isLeafRow(node: number): boolean {
    return node > this.root && this.firstChild[node] === NONE;
  }

  private link(node: number, above: number): void {
    const first = (this.nextSibling[node] = this.firstChild[above]);
    if (first !== NONE) this.previousSibling[first] = node;
    this.previousSibling[node] = NONE;
    this.firstChild[above] = node;
    this.parent[node] = above;
  }

  private unlink(node: number): void {
    const next = this.nextSibling[node];
    const previous = this.previousSibling[node];
    if (next !== NONE) this.previousSibling[next] = previous;
    if (previous !== NONE) this.nextSibling[previous] = next;
    else this.firstChild[this.parent[node]] = next;
  }
}
