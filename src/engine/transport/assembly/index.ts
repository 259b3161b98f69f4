// The solver's inner loops, in AssemblyScript. `npm run build:kernels` compiles this folder into
// ../kernels.ts, and ../workspace.ts drives it. An array reaches JavaScript as its address.

import { Batch, firstBadAmountIn, Indexes, Numbers } from './batch';
import { Shortlist } from './shortlist';
import { FencedSimplex } from './simplex';

let batch!: Batch;
let list!: Shortlist;

/** A number for each column: written before a scan, and for `prices` and `missed`, read after. */
export let prices!: Numbers;
export let radii!: Numbers;
export let target!: Numbers;
export let leeway!: Numbers;
export let missed!: Numbers;
/** The present batch of rows, and what the last scan found for each. */
export let values!: Numbers;
export let columns!: Indexes;
export let bounds!: Indexes;
export let masses!: Numbers;
export let utilities!: Numbers;
export let places!: Indexes;
/** The shortlist once it is solved: its rows' bounds, and each entry's column and flow. */
export let listBounds!: Indexes;
export let listColumns!: Indexes;
export let listFlows!: Numbers;

/** Frees everything, and makes room for batches of up to `size` entries. */
export function reset(size: i32, outcomes: i32, isSparse: bool): void {
  heap.reset();
  batch = new Batch(size, isSparse);
  values = batch.values;
  columns = batch.columns;
  bounds = batch.bounds;
  masses = new StaticArray<f64>(size);
  utilities = new StaticArray<f64>(size);
  places = new StaticArray<i32>(size);
  prices = new StaticArray<f64>(outcomes);
  radii = new StaticArray<f64>(outcomes);
  target = new StaticArray<f64>(outcomes);
  leeway = new StaticArray<f64>(outcomes);
  missed = new StaticArray<f64>(outcomes);
}

export function firstBadAmount(count: i32, most: f64): i32 {
  return firstBadAmountIn(values, count, most);
}

export function findUtilities(rows: i32): void {
  for (let row = 0; row < rows; row++) utilities[row] = batch.bestUtility(row, prices);
}

export function startShortlist(allRows: i32): void {
  list = new Shortlist(allRows, prices, radii, target);
}

export function addToShortlist(rows: i32): void {
  for (let row = 0; row < rows; row++) places[row] = list.add(batch, row, masses[row]);
}

/** Gives the number of rows in the shortlist. */
export function solveShortlist(): i32 {
  const simplex = new FencedSimplex(list, prices, radii);
  simplex.solve(leeway, missed);
  listBounds = list.bounds;
  listColumns = list.column;
  listFlows = simplex.flows();
  return list.rows;
}
