import { Batch, Indexes, Numbers } from './batch';

const FIRST_ROOM = 1024;

/**
 * The part of a problem that is in doubt while each price stays within a radius of its guess. It
 * has only the entries that could then be best, and only the rows with a choice between them.
 * Rows with the same choice are merged, which leaves very few where values are round numbers.
 */
export class Shortlist {
  rows: i32 = 0;
  bounds: Indexes = new StaticArray<i32>(FIRST_ROOM);
  mass: Numbers = new StaticArray<f64>(FIRST_ROOM);
  column: Indexes = new StaticArray<i32>(FIRST_ROOM);
  /** Less the row's first value, so that rows which differ by a constant are alike. */
  value: Numbers = new StaticArray<f64>(FIRST_ROOM);
  private low: Numbers;
  private high: Numbers;
  private contenders: Indexes;
  /** By hash, 1 more than the last row that had it. A collision only costs a merge. */
  private recent: Indexes;

  /** `target` becomes what each column needs after the rows that have no choice. */
  constructor(
    allRows: i32,
    prices: Numbers,
    radii: Numbers,
    public target: Numbers,
  ) {
    this.low = new StaticArray<f64>(prices.length);
    this.high = new StaticArray<f64>(prices.length);
    this.contenders = new StaticArray<i32>(prices.length + 1);
    this.recent = new StaticArray<i32>(1 << min(16, 32 - clz(allRows)));
    for (let column = 0; column < prices.length; column++) {
      this.low[column] = prices[column] - radii[column];
      this.high[column] = prices[column] + radii[column];
    }
  }

  /** Gives the row's number here, or `~place` if only its entry at that place can be best. */
  add(batch: Batch, row: i32, mass: f64): i32 {
    const contenders = this.contenders;
    const from = batch.bounds[row];
    const sure = batch.bestUtility(row, this.high);
    const size = batch.placesAbove(row, this.low, sure, contenders);
    if (size === 1) {
      this.target[batch.columnAt(from, contenders[0])] -= mass;
      return ~contenders[0];
    }

    const first = this.bounds[this.rows];
    this.makeRoom(first + size);
    const base = batch.values[from + contenders[0]];
    let hash: u32 = 0;
    for (let at = 0; at < size; at++) {
      const column = batch.columnAt(from, contenders[at]);
      const gap = batch.values[from + contenders[at]] - base;
      this.column[first + at] = column;
      this.value[first + at] = gap;
      hash = ((hash + column + 1) * 0x85ebca6b + u32(reinterpret<u64>(gap) >> 32)) * 0x9e3779b1;
      hash ^= hash >> 15;
    }
    const slot = hash & (this.recent.length - 1);
    if (!this.repeats(this.recent[slot] - 1, first, size)) {
      this.recent[slot] = ++this.rows;
      this.bounds[this.rows] = first + size;
    }
    this.mass[this.recent[slot] - 1] += mass;
    return this.recent[slot] - 1;
  }

  private repeats(twin: i32, first: i32, size: i32): bool {
    if (twin < 0 || this.bounds[twin + 1] - this.bounds[twin] !== size) return false;
    for (let at = 0, from = this.bounds[twin]; at < size; at++) {
      if (this.column[from + at] !== this.column[first + at]) return false;
      if (this.value[from + at] !== this.value[first + at]) return false;
    }
    return true;
  }

  private makeRoom(entries: i32): void {
    if (this.rows + 1 === this.bounds.length) {
      this.bounds = resized(this.bounds, 2 * this.rows);
      this.mass = resized(this.mass, 2 * this.rows);
    }
    if (entries > this.column.length) {
      this.column = resized(this.column, 2 * entries);
      this.value = resized(this.value, 2 * entries);
    }
  }
}

function resized<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  const larger = new StaticArray<T>(length);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), array.length * sizeof<T>());
  return larger;
}
