/** A row a sample and a column an outcome, in whole minor units. Absent entries are 0. */
export interface SparseValues {
  rows: number;
  columns: number;
  /** Row `r` holds the entries from `rowStart[r]` up to `rowStart[r + 1]`. */
  rowStart: Int32Array;
  column: Int32Array;
  value: Float64Array;
}
