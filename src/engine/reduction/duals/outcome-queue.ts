/** The queue of a shortest-path search over outcomes: a binary heap, nearest first. */
export class OutcomeQueue {
  /** The least distance offered for each outcome so far. */
  readonly distance: Float64Array;
  size = 0;
  private readonly heap: Int32Array;
  private readonly slot: Int32Array;

  constructor(outcomes: number) {
    this.distance = new Float64Array(outcomes).fill(Infinity);
    this.heap = new Int32Array(outcomes);
    this.slot = new Int32Array(outcomes);
  }

  /** Adds an outcome, or brings it forward. `distance` must be less than its present one. */
  lower(outcome: number, distance: number): void {
    let at = this.distance[outcome] === Infinity ? this.size++ : this.slot[outcome];
    this.distance[outcome] = distance;
    while (at > 0 && this.precedes(outcome, this.heap[(at - 1) >> 1])) {
      this.place(this.heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    this.place(outcome, at);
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
    return this.distance[a] < this.distance[b];
  }

  private place(outcome: number, at: number): void {
    this.heap[at] = outcome;
    this.slot[outcome] = at;
  }
}
