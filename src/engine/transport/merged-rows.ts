import { resized, type Problem, type SparseProblem } from './problem.js';

/** Collects rows. A row that differs from a recent one only by a constant adds to its mass. */
export class MergedRows {
  private rows = 0;
  private rowStart: Int32Array;
  private mass: Float64Array;
  private column: Int32Array;
  private value: Float64Array;
  /** By hash, the last row that had it. A collision only costs a merge. */
  private readonly recent: Int32Array;

  constructor(private readonly whole: Problem) {
    const room = Math.min(whole.mass.length, 4_096);
    this.rowStart = new Int32Array(room + 1);
    this.mass = new Float64Array(room + 1);
    this.column = new Int32Array(4 * room + whole.target.length);
    this.value = new Float64Array(this.column.length);
    this.recent = new Int32Array(2 ** Math.min(16, 32 - Math.clz32(whole.mass.length))).fill(-1);
  }

  /** Adds the entries of a row at `size` of these places, from `from` on. Gives its row here. */
  add(row: number, places: Int32Array, from: number, size: number): number {
    const { whole, recent } = this;
    const first = this.rowStart[this.rows];
    if (first + size > this.column.length || this.rows + 1 === this.mass.length) this.grow();
    const { rowStart, column, value, mass } = this;
    const start = whole.start[row];
    const base = whole.value[start + places[from]];
    let hash = 0;
    for (let i = 0; i < size; i++) {
      const place = places[from + i];
      const at = whole.column ? whole.column[start + place] : place;
      const gap = whole.value[start + place] - base;
      column[first + i] = at;
      value[first + i] = gap;
      hash = Math.imul(Math.imul(hash + at + 1, 0x85ebca6b) + (gap | 0), 0x9e3779b1);
    }
    const slot = (hash >>> 16) & (recent.length - 1);
    let twin = recent[slot];
    if (twin < 0 || !this.repeats(twin, first, size)) {
      twin = recent[slot] = this.rows++;
      rowStart[twin + 1] = first + size;
    }
    mass[twin] += whole.mass[row];
    return twin;
  }

  finish(): Omit<SparseProblem, 'target'> {
    const { rows, rowStart } = this;
    return {
      start: rowStart.subarray(0, rows),
      end: rowStart.subarray(1, rows + 1),
      column: this.column.subarray(0, rowStart[rows]),
      value: this.value.subarray(0, rowStart[rows]),
      mass: this.mass.subarray(0, rows),
    };
  }

  private repeats(twin: number, first: number, size: number): boolean {
    const { rowStart, column, value } = this;
    const from = rowStart[twin];
    if (rowStart[twin + 1] - from !== size) return false;
    for (let i = 0; i < size; i++) {
      if (column[from + i] !== column[first + i] || value[from + i] !== value[first + i]) {
        return false;
      }
    }
    return true;
  }

  private grow(): void {
    if (this.rows + 1 === this.mass.length) {
      this.rowStart = resized(this.rowStart, Int32Array);
      this.mass = resized(this.mass, Float64Array);
    }
    if (this.rowStart[this.rows] + this.whole.target.length > this.column.length) {
      this.column = resized(this.column, Int32Array);
      this.value = resized(this.value, Float64Array);
    }
  }
}
