/**
 * The queue of a shortest-path search over columns: a binary heap, nearest first. Equal distances
 * leave in order of arrival, which makes the search breadth-first among ties.
 */
export class ColumnQueue {
  /** The least distance offered for each column since the last `clear`. */
  readonly distance: Float64Array;
  size = 0;
  private readonly heap: Int32Array;
  private readonly slot: Int32Array;
  private readonly arrival: Int32Array;
  private arrivals = 0;

  constructor(columns: number) {
    this.distance = new Float64Array(columns).fill(Infinity);
    this.heap = new Int32Array(columns);
    this.slot = new Int32Array(columns);
    this.arrival = new Int32Array(columns);
  }

  clear(): void {
    this.distance.fill(Infinity);
    this.size = this.arrivals = 0;
  }

  /** Adds a column, or brings it forward. `distance` must be less than its present one. */
  lower(column: number, distance: number): void {
    let at = this.distance[column] === Infinity ? this.size++ : this.slot[column];
    this.distance[column] = distance;
    this.arrival[column] = this.arrivals++;
    while (at > 0 && this.precedes(column, this.heap[(at - 1) >> 1])) {
      this.place(this.heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    this.place(column, at);
  }

  pop(): number {
    const { heap } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && this.precedes(heap[child + 1], heap[child])) child++;
      if (this.precedes(last, heap[child])) break;
      this.place(heap[child], at);
      at = child;
    }
    this.place(last, at);
    return nearest;
  }

  private precedes(a: number, b: number): boolean {
    const gap = this.distance[a] - this.distance[b];
    return gap < 0 || (gap === 0 && this.arrival[a] < this.arrival[b]);
  }

  private place(column: number, at: number): void {
    this.heap[at] = column;
    this.slot[column] = at;
  }
}
