import { ColumnQueue } from './column-queue.js';
import type { Shortlist } from './shortlist.js';

const NONE = -1;

/**
 * The primal-dual method for minimum-cost flow, on the graph of columns. Mass only ever sits on a
 * row's best entries. Each round finds the cheapest ways from overfull columns to underfull ones,
 * lowers prices until those ways cost nothing, and moves all the mass that they can carry.
 */
export class Balancer {
  /** The mass on each entry. */
  readonly flow: Float64Array;
  /** How far each column is over its target. */
  readonly excess: Float64Array;
  private readonly rowOf: Int32Array;
  /** The entries that carry mass, as a doubly linked list for each column. */
  private readonly firstHeld: Int32Array;
  private readonly nextHeld: Int32Array;
  private readonly previousHeld: Int32Array;
  /** This round's cheapest ways: entries into each column, and entries that each row can leave. */
  private readonly firstIn: Int32Array;
  private readonly nextIn: Int32Array;
  private readonly firstOut: Int32Array;
  private readonly lastOut: Int32Array;
  private readonly nextOut: Int32Array;
  /** When the search reached each column. Mass moves only to later ones, so never in a circle. */
  private readonly rank: Int32Array;
  private readonly path: Int32Array;
  private readonly queue: ColumnQueue;

  /** `prices` is where to start, and is changed in place. */
  constructor(
    private readonly list: Shortlist,
    private readonly prices: Float64Array,
  ) {
    const [entries, rows, columns] = [list.value.length, list.mass.length, prices.length];
    this.flow = new Float64Array(entries);
    this.excess = list.target.map((target) => -target);
    this.rowOf = new Int32Array(entries);
    this.firstHeld = new Int32Array(columns).fill(NONE);
    this.nextHeld = new Int32Array(entries);
    this.previousHeld = new Int32Array(entries);
    this.firstIn = new Int32Array(columns);
    this.nextIn = new Int32Array(entries);
    this.firstOut = new Int32Array(rows);
    this.lastOut = new Int32Array(rows);
    this.nextOut = new Int32Array(entries);
    this.rank = new Int32Array(columns);
    this.path = new Int32Array(columns);
    this.queue = new ColumnQueue(columns);
    for (let row = 0; row < rows; row++) this.seat(row);
  }

  /** Meets every target, or returns false once the shortlist offers no way to get closer. */
  balance(): boolean {
    for (let short = this.search(); short.length > 0; short = this.search()) {
      for (const column of short) this.fill(column);
    }
    return this.excess.every((excess) => excess === 0);
  }

  /** Puts a row on its best entries, those with room first. */
  private seat(row: number): void {
    const { rowStart, column, value, mass } = this.list;
    const { prices, excess } = this;
    let best = -Infinity;
    let roomiest = NONE;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      this.rowOf[entry] = row;
      const utility = value[entry] - prices[column[entry]];
      if (utility < best) continue;
      if (utility > best || excess[column[entry]] < excess[column[roomiest]]) roomiest = entry;
      best = utility;
    }
    let left = mass[row];
    if (left > -excess[column[roomiest]]) {
      for (let entry = rowStart[row]; entry < rowStart[row + 1] && left > 0; entry++) {
        const room = Math.min(left, -excess[column[entry]]);
        if (room <= 0 || value[entry] - prices[column[entry]] < best) continue;
        this.add(entry, room);
        left -= room;
      }
    }
    if (left > 0) this.add(roomiest, left);
  }

  /** Dijkstra from all overfull columns. Reprices, and returns the underfull ones it reached. */
  private search(): number[] {
    const { rowStart, column, value } = this.list;
    const { prices, excess, queue, rank, rowOf, nextHeld } = this;
    const { firstIn, nextIn, firstOut, lastOut, nextOut } = this;
    const { distance } = queue;
    queue.clear();
    rank.fill(NONE);
    firstIn.fill(NONE);
    lastOut.fill(NONE);
    let wanted = 0;
    for (let c = 0; c < excess.length; c++) {
      if (excess[c] > 0) queue.lower(c, 0);
      if (excess[c] < 0) wanted++;
    }

    const short: number[] = [];
    let reach = 0;
    for (let reached = 0; queue.size > 0; reached++) {
      const from = queue.pop();
      rank[from] = reached;
      if (excess[from] < 0) {
        reach = distance[from];
        if (short.push(from) === wanted) break;
      }
      const base = distance[from] - prices[from];
      for (let held = this.firstHeld[from]; held !== NONE; held = nextHeld[held]) {
        const row = rowOf[held];
        const previous = lastOut[row];
        lastOut[row] = held;
        nextOut[held] = NONE;
        if (previous !== NONE) {
          nextOut[previous] = held;
          continue;
        }
        firstOut[row] = held;
        const level = base + value[held];
        for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
          const to = column[entry];
          const through = level - value[entry] + prices[to];
          if (through > distance[to] || rank[to] !== NONE) continue;
          if (through < distance[to]) {
            queue.lower(to, through);
            firstIn[to] = NONE;
          }
          nextIn[entry] = firstIn[to];
          firstIn[to] = entry;
        }
      }
    }
    for (let c = 0; c < prices.length; c++) prices[c] -= Math.min(distance[c], reach);
    return short;
  }

  /** Walks the cheapest ways back from an underfull column, dropping those that are spent. */
  private fill(short: number): void {
    const { column } = this.list;
    const { excess, flow, rowOf, rank, path, firstIn, firstOut } = this;
    let depth = 0;
    path[0] = short;
    while (depth >= 0 && excess[short] < 0) {
      const at = path[depth];
      const entry = firstIn[at];
      if (excess[at] > 0) {
        this.shift(depth);
        depth = 0;
      } else if (entry === NONE) {
        depth--;
      } else {
        const held = firstOut[rowOf[entry]];
        const from = held === NONE ? at : column[held];
        if (rank[from] >= rank[at]) firstIn[at] = this.nextIn[entry];
        else if (flow[held] > 0 && (excess[from] > 0 || firstIn[from] !== NONE)) {
          path[++depth] = from;
        } else firstOut[rowOf[entry]] = this.nextOut[held];
      }
    }
  }

  /** Moves as much as the path can carry from its far end to its start. */
  private shift(depth: number): void {
    const { excess, flow, rowOf, path, firstIn, firstOut } = this;
    let amount = Math.min(excess[path[depth]], -excess[path[0]]);
    for (let step = 0; step < depth; step++) {
      amount = Math.min(amount, flow[firstOut[rowOf[firstIn[path[step]]]]]);
    }
    for (let step = 0; step < depth; step++) {
      const entry = firstIn[path[step]];
      this.add(entry, amount);
      this.add(firstOut[rowOf[entry]], -amount);
    }
  }

  private add(entry: number, amount: number): void {
    const { flow, firstHeld, nextHeld, previousHeld } = this;
    const column = this.list.column[entry];
    if (flow[entry] === 0) {
      const next = (nextHeld[entry] = firstHeld[column]);
      if (next !== NONE) previousHeld[next] = entry;
      previousHeld[entry] = NONE;
      firstHeld[column] = entry;
    }
    flow[entry] += amount;
    this.excess[column] += amount;
    if (flow[entry] === 0) {
      const next = nextHeld[entry];
      const previous = previousHeld[entry];
      if (next !== NONE) previousHeld[next] = previous;
      if (previous !== NONE) nextHeld[previous] = next;
      else firstHeld[column] = next;
    }
  }
}
